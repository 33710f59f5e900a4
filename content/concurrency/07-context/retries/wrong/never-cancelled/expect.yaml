finding: assertion
message: had not been cancelled
