finding: assertion
message: the only status that means success
