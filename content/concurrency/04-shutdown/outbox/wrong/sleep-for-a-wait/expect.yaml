finding: assertion
message: had not been delivered
