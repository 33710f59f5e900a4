finding: assertion
message: do not join up
