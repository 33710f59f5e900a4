finding: assertion
message: the refunds come to more
