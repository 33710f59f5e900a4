hint: Is anything still open just after a 503 that had a body?
