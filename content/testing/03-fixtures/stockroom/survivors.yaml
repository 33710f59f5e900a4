survivors:
  - mutant: "swap-statements in fixture.ts newStockroom: t.cleanup(() => os.removeAll(dir)) <> const room = await Stockroom.open(dir)"
    in: [solution]
    reason: Opening a new, empty directory cannot fail, and the cleanups keep their order.
  - mutant: "swap-statements in fixture.ts newStockroom: try {…} catch (error) {…} <> t.cleanup(tearDown)"
    in: [right/numbered-directories]
    reason: Closing and removing twice do no harm, and no other stockroom ever gets that name.
