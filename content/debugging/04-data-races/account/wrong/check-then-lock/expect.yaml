finding: assertion
test: cannot overdraw
