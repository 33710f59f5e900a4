finding: assertion
message: catch 0 of 9
