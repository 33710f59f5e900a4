finding: assertion
test: just fail to fit
message: in memory at once
