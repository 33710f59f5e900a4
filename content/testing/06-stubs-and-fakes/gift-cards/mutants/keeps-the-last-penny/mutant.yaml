hint: Can a card be spent down to exactly nothing?
