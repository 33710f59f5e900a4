survivors:
  - mutant: "signal-for-broadcast in spool.ts Spool.put: this.#changed.broadcast()"
    in: [right/broadcast-every-change]
    reason: A take has woken every sender since the spool was last full, so only printers wait, and one job needs one.
  - mutant: "signal-for-broadcast in spool.ts Spool.take: this.#changed.broadcast()"
    in: [right/broadcast-every-change]
    reason: A put has woken every printer since the spool was last empty, so only senders wait, and one place needs one.
