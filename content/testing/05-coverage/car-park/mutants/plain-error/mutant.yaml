hint: A negative stay is refused. Does a test check the class of the error?
