hint: What is the smallest amount that is too much for a card?
