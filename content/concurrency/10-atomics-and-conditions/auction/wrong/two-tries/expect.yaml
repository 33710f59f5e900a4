finding: assertion
message: highest bid was refused
