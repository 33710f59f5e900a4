finding: assertion
message: the bench holds 12
