finding: assertion
message: share the directory
test: twice
