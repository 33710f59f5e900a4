finding: assertion
message: its slowest part takes
