finding: assertion
message: after its subtest
