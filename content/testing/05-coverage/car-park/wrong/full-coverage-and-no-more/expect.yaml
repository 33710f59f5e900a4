finding: assertion
message: What is the longest stay that is free
