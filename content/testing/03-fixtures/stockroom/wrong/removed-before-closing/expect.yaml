finding: panic
message: no such file
