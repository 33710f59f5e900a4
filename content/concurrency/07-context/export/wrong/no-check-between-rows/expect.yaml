finding: assertion
message: rows whose rendering began
