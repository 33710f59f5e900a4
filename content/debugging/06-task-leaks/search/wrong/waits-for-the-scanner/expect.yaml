finding: assertion
message: ms until search returned
