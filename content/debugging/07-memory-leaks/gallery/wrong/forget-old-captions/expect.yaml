finding: assertion
message: an old caption
