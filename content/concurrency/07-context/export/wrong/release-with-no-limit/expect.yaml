finding: assertion
message: after a hang-up at 50
