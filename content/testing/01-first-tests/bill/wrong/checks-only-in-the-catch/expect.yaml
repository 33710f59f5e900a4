finding: assertion
message: threw nothing at all
