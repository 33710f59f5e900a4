finding: assertion
message: idle card
