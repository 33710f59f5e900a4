test: asks twice
finding: assertion
message: still open
