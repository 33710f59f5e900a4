finding: assertion
test: six digits
