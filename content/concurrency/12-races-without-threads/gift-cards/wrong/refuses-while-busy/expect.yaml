finding: assertion
message: purchases of 30
