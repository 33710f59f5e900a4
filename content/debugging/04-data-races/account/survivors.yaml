survivors:
  - mutant: "drop-await in account.ts Account.deposit: await this.#post(amount)"
    in: [right/swap-a-snapshot]
    reason: This post never waits, so it has ended when the call returns.
  - mutant: "sleep-for-await in account.ts Account.deposit: await this.#post(amount)"
    in: [right/the-ledger-in-a-channel]
    reason: Nothing in a post takes time, so without early timers it always ends before the sleep does.
