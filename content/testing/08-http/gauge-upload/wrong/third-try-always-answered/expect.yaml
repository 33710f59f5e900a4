finding: assertion
message: no response at all
