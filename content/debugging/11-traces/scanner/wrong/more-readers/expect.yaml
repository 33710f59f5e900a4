finding: assertion
message: Five pages are recognised
