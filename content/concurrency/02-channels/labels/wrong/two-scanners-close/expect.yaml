finding: panic
message: close of closed channel
