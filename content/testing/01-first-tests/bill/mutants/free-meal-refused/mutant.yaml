hint: What is the smallest bill that is allowed?
