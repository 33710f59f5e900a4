hint: What is the answer to a method that the service does not have?
