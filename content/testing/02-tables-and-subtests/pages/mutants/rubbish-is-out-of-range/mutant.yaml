hint: Which class of error does a part that cannot be read give?
