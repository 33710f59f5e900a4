finding: assertion
message: had no label until
