hint: What is the highest page number that is too low?
