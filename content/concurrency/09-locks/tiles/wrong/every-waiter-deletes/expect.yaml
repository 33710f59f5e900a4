finding: assertion
message: drawn more than once
