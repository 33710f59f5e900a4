survivors:
  - mutant: "sleep-for-await in prices.ts Prices.refresh: await this.#current.use((current) => {…})"
    in: [solution]
    reason: No time passes under this lock, so the list is stored before the sleep ends. A reprice may be slow.
  - mutant: "sleep-for-await in prices.ts Prices.refresh: await this.#current.use((current) => (current.list = list))"
    in: [right/one-refresh-at-a-time]
    reason: No time passes under this lock, so the list is stored before the sleep ends. A reprice may be slow.
  - mutant: "cap-tasks in stock.ts Stock.each: counts.map(([item, left]) => visit(item, left))"
    in: [right/atomic-snapshots]
    reason: Any number of counts may be reported at a time.
  - mutant: "cap-tasks in stock.ts Stock.each: [...copy].map(([item, left]) => visit(item, left))"
    in: [right/one-refresh-at-a-time]
    reason: Any number of counts may be reported at a time.
