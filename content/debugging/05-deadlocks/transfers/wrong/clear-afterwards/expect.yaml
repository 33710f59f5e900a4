finding: assertion
test: before it has cleared
