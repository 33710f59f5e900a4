hint: Is there a tip that has to be rounded up to the next penny?
