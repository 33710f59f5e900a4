hint: How many requests does an office that answers 400 get?
