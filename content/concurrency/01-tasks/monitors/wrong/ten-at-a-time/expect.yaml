finding: assertion
message: its lamp was lit at
