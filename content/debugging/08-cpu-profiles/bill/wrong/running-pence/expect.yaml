finding: assertion
message: do not come to
