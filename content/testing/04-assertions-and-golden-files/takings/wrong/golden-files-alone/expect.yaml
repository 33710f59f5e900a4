finding: assertion
message: has been reordered
