finding: assertion
message: stood idle during a label
