finding: assertion
message: who was paid
