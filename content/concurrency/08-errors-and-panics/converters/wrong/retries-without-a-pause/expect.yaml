finding: assertion
message: ms between a failed start
