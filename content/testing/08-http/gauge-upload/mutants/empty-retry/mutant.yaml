hint: What is in the body of the second try?
