hint: Is anything still open after three tries have all failed with a body?
