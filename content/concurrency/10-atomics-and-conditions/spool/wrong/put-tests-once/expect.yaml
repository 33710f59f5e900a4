finding: assertion
message: room for one more
