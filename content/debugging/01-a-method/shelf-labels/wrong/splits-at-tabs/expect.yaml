finding: assertion
message: wrap(
