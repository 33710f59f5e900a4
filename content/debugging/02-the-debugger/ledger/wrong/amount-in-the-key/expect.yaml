finding: assertion
test: same amount
