finding: assertion
message: is there a third
