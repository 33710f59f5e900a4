hint: What should an amount that is not whole pence do?
