finding: assertion
test: moody hosts
