finding: assertion
message: requests open
