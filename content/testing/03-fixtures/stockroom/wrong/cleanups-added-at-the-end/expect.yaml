finding: assertion
test: refused
