finding: assertion
message: come to 0
