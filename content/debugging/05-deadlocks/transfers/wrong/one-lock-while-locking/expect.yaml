finding: assertion
test: a queue
