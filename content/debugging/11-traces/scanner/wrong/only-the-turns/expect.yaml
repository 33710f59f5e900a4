finding: assertion
message: They took
