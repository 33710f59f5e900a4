hint: Which class of error does an empty part give?
