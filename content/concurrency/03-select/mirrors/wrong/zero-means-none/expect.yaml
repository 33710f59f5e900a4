finding: assertion
test: a limit of 0 leaves no time to
