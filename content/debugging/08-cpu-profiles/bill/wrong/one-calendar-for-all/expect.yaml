finding: assertion
message: a working day
