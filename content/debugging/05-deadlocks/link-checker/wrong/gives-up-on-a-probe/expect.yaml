finding: assertion
message: but was reported at
