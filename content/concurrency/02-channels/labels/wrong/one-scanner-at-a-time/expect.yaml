finding: assertion
message: must not hold up another
