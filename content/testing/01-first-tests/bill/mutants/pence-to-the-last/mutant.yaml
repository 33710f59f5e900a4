hint: When the total does not divide exactly, which diners pay more?
