finding: assertion
message: prepares a batch while the timer runs
