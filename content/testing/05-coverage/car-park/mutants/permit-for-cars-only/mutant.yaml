hint: Does a permit halve the price for other vehicles than a car?
