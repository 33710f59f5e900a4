finding: assertion
test: a long shift
