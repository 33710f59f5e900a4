finding: assertion
message: pence
