survivors:
  - mutant: "swap-statements in digitise.ts digitise.scanner: const free = await room.reserve(page.size / 1000) <> const [ctx, end] = newTask(background(), `page ${ page.number }`)"
    in: [solution]
    reason: Only the trace changes, in which the page's task now includes its wait for room.
