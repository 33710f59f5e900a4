hint: When does a card expire if it is issued while the clock is not at 0?
