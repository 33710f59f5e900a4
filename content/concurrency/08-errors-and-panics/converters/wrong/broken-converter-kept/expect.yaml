finding: assertion
message: used while broken
