hint: Does a test know exactly what a very long stay costs?
