finding: assertion
message: After a 405
