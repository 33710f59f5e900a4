finding: assertion
message: A render began after
