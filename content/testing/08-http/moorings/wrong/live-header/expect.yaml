finding: assertion
message: Would a client receive
