hint: 0 is not the only number of diners that is less than 1.
