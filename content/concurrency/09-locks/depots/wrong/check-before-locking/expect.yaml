finding: assertion
test: the same crates
