finding: assertion
message: share the directory
test: a parent's
