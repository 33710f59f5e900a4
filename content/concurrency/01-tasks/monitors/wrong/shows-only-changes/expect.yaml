finding: assertion
test: the same monitors are refreshed again and again
