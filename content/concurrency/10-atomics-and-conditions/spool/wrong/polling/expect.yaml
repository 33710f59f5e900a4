finding: assertion
message: ms until both
