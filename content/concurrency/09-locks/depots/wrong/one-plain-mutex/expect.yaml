finding: assertion
test: no longer than one
