finding: assertion
message: the limit in the subtest
