finding: assertion
message: the status is 200
