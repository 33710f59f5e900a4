hint: What is the lowest page number that is too high?
