hint: A bill of 0 is allowed. Does a test look at its shares?
