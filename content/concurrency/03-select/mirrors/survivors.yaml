survivors:
  - mutant: "swap-statements in download.ts download: for (const mirror of mirrors) {…} <> const timeout = after(limitMs)"
    in: [solution]
    reason: Starting the tasks takes no time, so the limit ends at the same instant.
  - mutant: "drop-close in download.ts download: clearTimeout(timer)"
    in: [right/one-promise]
    reason: The timer is no task, and when it fires the promise has already settled.
