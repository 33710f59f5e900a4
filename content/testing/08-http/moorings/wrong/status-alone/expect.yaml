finding: assertion
message: After a 403
