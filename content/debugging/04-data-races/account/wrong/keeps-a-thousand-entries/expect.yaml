finding: assertion
message: does not list just those
