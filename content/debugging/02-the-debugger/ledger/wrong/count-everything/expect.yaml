finding: assertion
test: sent again
