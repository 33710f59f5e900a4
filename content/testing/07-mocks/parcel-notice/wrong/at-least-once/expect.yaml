finding: assertion
message: How many calls
