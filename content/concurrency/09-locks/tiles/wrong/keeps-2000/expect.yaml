finding: assertion
test: a large map is kept whole
