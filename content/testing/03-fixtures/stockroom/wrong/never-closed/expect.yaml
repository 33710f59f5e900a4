finding: assertion
message: still open
