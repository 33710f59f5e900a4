finding: assertion
message: a conversion began at
