finding: assertion
message: The release was not given up
