finding: assertion
message: The release was cut short
