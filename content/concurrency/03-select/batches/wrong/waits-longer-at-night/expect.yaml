finding: assertion
test: spells of rush
