hint: Is the body closed after a status in the 400s?
