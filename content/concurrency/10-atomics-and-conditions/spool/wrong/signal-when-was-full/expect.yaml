finding: assertion
test: in a row
