finding: assertion
message: the lines found
