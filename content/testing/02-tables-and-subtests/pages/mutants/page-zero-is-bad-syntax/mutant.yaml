hint: Which class of error does a page below 1 give?
