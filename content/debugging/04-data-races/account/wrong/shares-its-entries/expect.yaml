finding: assertion
test: does not change
