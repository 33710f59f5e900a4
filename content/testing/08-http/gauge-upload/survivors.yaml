survivors:
  - mutant: 'move-check in upload.ts upload: if (tries === PAUSES.length) throw new Error("gave up") <> await sleep(PAUSES[tries])'
    in: [starter]
    reason: There is no third pause, so sleep throws a TypeError at once. The statement says only that upload rejects.
