finding: assertion
message: At what time
