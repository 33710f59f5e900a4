hint: Does a test check the path that is asked for?
