finding: assertion
message: catch 5 of 9
