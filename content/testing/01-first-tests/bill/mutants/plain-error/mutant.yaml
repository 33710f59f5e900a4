hint: A table with no diners is refused. Does a test check the class of the error?
