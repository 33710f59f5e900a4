finding: panic
test: the same monitors are refreshed again and again
