finding: assertion
message: ms for a transfer that clears in 23
