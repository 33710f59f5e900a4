finding: assertion
message: or only another
