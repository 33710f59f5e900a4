finding: assertion
message: a part is over the limit
