finding: assertion
message: the outcome
