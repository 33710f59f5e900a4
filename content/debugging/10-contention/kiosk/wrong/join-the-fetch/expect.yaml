finding: assertion
message: its prices or newer ones
