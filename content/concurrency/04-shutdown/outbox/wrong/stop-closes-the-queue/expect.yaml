finding: panic
message: send on closed channel
