finding: assertion
message: sales counted
