finding: assertion
test: not quoted before
