finding: assertion
test: overlap
