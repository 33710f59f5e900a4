finding: assertion
message: with an allowance of
