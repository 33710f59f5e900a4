finding: assertion
message: Is the lock still held
