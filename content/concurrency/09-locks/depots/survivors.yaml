survivors:
  - mutant: "drop-finally in stock.ts Stock.count: this.#mutex.rUnlock()"
    in: [solution]
    reason: A read of the records never throws.
  - mutant: "drop-finally in stock.ts Stock.total: this.#mutex.rUnlock()"
    in: [solution]
    reason: A read of the records never throws.
  - mutant: "cap-tasks in stock.ts Stock.total: depots.map((depot) => this.#records.read(depot))"
    in: [right/a-lock-for-each-depot]
    reason: The limit is within one total, which may read its depots one at a time.
  - mutant: "swap-statements in stock.ts Stock.move: await records.write(from, left) <> await records.write(to, (await records.read(to)) + crates)"
    in: [right/a-lock-for-each-depot]
    reason: Both depots are locked until both writes have ended.
  - mutant: "swap-statements in stock.ts Stock.move: await Promise.all([to, from].map((depot) => this.#records.write(depot,… <> this.#snapshot.store(next)"
    in: [right/readers-share-a-snapshot]
    reason: Either snapshot adds up, and the move still returns only after its writes.
  - mutant: "cap-tasks in stock.ts Stock.move: [to, from].map((depot) => this.#records.write(depot, next.get(depot) !…"
    in: [right/readers-share-a-snapshot]
    reason: There are only two writes.
  - mutant: "cap-tasks in stock.ts Stock.#crates: depots.map((depot) => this.#records.read(depot))"
    in: [right/readers-share-a-snapshot]
    reason: No rule says how many depots are read at once.
