finding: assertion
message: nearly right
