finding: assertion
message: after a connection is refused
