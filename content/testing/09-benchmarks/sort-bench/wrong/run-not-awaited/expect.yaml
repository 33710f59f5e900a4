finding: assertion
message: Nothing waits for b.run
