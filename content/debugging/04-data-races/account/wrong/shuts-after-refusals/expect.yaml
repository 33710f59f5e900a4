finding: assertion
message: was refused
