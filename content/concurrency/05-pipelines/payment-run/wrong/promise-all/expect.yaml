finding: assertion
message: pence left
