hint: What if two sales have the same amount, and are not passed in alphabetical order?
