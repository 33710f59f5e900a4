survivors:
  - mutant: "drop-close in search.ts search: ticker.stop()"
    in: [solution, right/a-task-for-each-read]
    reason: A ticker that nobody reads is no task, and calls nothing.
  - mutant: "drop-finally in search.ts search: ticker.stop()"
    in: [right/a-task-for-each-read]
    reason: A ticker that nobody reads is no task, and calls nothing.
  - mutant: "constant-size in search.ts search: chan < string[] > (archive.pages)"
    in: [right/a-context-and-a-beat]
    reason: Each page is taken as it comes, and a read is slow, so at most the last one or two are left in the buffer.
  - mutant: "swap-statements in search.ts search: query.keepAlive() <> beat = after(KEEP_ALIVE_MS)"
    in: [right/a-context-and-a-beat]
    reason: keepAlive takes no time.
