finding: assertion
test: hammer
