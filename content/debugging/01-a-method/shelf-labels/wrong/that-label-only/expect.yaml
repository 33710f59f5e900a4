finding: assertion
test: one too many
