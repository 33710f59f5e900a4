finding: assertion
message: readings that came late
