hint: A card is refused at `expiresAt`. Is it still refused later?
