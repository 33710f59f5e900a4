finding: assertion
test: no empty line
