finding: assertion
message: come to 1
