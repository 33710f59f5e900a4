survivors:
  - mutant: 'swap-statements in app.ts newApp.book: const berth = r.pathValue("berth") <> const body = await r.body.json < { boat ? : unknown } | null > ().catc…'
    in: [starter]
    reason: Reading the body does not change the request's path, and neither statement throws.
