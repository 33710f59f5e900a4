finding: assertion
message: calls that threw
