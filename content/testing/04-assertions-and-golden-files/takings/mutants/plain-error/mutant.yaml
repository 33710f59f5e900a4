hint: Part of a penny is refused. Does a test check the class of the error?
