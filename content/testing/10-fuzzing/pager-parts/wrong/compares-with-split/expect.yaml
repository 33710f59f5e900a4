finding: assertion
message: which keeps every rule
