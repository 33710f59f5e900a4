finding: assertion
message: bytes behind
