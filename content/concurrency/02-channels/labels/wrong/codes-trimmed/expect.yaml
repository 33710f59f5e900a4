finding: assertion
test: uneven shifts
