finding: assertion
message: share the directory
