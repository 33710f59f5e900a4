finding: assertion
message: A row that is skipped
