survivors:
  - mutant: "drop-await in shipper.ts batchLines: await flush()"
    in: [solution]
    reason: The receiver is always ready, so the send does not wait, and flush ends before the next line is handled.
