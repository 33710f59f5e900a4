finding: assertion
message: did not count exactly once
