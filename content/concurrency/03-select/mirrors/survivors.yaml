survivors:
  - mutant: "swap-statements in download.ts download: for (const mirror of mirrors) {…} <> const timeout = after(limitMs)"
    in: [solution]
    reason: Starting the tasks takes no time, so the limit ends at the same instant.
