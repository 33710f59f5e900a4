finding: assertion
message: in memory at once
