finding: assertion
message: tasks left
