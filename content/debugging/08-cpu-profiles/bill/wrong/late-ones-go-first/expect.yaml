finding: assertion
message: pence for the slots
