finding: assertion
message: which diners pay more
