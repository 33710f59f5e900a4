finding: assertion
test: one slow read
