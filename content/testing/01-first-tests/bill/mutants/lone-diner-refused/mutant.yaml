hint: What is the smallest number of diners that is allowed?
