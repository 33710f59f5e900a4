hint: Can a card be used at the very instant of `expiresAt`?
