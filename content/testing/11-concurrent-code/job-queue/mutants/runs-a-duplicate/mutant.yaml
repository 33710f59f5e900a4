hint: A duplicate gives `false`. Does a test check that it is not run?
