finding: assertion
message: nuts
test: asks twice
