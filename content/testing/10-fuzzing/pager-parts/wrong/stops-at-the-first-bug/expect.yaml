finding: assertion
message: Fuzz again
