finding: assertion
message: did not reject with its error
