finding: assertion
message: passes on every seed
