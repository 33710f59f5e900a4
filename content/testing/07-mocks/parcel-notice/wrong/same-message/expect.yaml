finding: assertion
message: only one with the same message
