finding: assertion
test: out of order
