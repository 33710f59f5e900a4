hint: A negative bill is refused. Does a test check the class of that error too?
