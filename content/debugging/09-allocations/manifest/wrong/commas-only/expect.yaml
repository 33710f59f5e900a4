finding: assertion
message: the quoting
