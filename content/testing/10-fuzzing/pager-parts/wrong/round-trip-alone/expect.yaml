finding: assertion
message: brokenRule accepts
test: wrong size
