hint: Can a card be used at the last instant before `expiresAt`?
