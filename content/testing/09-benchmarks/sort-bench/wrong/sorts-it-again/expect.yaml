finding: assertion
message: sorted already
