hint: A negative number of diners is refused. Does a test check the class of that error?
