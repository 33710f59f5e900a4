finding: assertion
test: fill a line exactly
