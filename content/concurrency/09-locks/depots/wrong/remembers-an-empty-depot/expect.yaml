finding: assertion
test: a busy week
