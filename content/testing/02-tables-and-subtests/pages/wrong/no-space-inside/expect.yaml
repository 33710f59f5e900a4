finding: assertion
message: a space inside one
