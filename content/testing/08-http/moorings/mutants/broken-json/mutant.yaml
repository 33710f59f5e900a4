hint: What is the answer to a body that is not JSON?
