hint: How many requests does an office that always answers 503 get?
