hint: Which class of error does a page above `last` give?
