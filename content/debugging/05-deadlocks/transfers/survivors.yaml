survivors:
  - mutant: "move-check in transfer.ts transfer: if (from === to) return false <> const turn = await turnOf(from)"
    in: [right/payers-take-turns]
    reason: Looking up the account's turn does not take it.
  - mutant: "swap-statements in transfer.ts transfer: await clear(amount) <> const both = [from, to].sort((a, b) => a.number - b.number)"
    in: [right/payers-take-turns]
    reason: The sort reads only the accounts' numbers, which never change.
