finding: assertion
message: sorted already
test: many turns
