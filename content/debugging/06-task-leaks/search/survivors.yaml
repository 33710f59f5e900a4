survivors:
  - mutant: "drop-close in search.ts search: ticker.stop()"
    in: [solution, right/a-task-for-each-read]
    reason: A ticker that nobody reads is no task, and calls nothing.
  - mutant: "drop-finally in search.ts search: ticker.stop()"
    in: [right/a-task-for-each-read]
    reason: A ticker that nobody reads is no task, and calls nothing.
