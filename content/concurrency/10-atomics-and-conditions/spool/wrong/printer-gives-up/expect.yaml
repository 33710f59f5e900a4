finding: assertion
test: calls that are beaten again and again go
