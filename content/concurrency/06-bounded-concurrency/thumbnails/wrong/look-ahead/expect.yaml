finding: assertion
message: must not hold up the others
