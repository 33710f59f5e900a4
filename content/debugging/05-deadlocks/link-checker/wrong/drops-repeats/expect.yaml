finding: assertion
message: the rows
