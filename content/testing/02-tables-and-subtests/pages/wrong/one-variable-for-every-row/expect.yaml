finding: assertion
message: is it really being checked
