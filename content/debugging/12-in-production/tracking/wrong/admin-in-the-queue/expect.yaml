finding: assertion
message: the admin port made us wait
