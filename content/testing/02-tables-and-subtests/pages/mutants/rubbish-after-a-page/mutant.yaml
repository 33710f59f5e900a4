hint: What if a part starts as a page number, and goes on with something else?
