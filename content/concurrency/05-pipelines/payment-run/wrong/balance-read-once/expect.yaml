finding: assertion
message: the skipped payees
