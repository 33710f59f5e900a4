finding: assertion
message: showing the last 16 again
