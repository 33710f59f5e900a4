finding: assertion
test: one download after another
