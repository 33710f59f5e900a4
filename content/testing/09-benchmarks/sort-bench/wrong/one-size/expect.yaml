finding: assertion
message: No sub-benchmark times
