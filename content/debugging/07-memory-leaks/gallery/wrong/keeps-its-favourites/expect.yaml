finding: assertion
message: is shown again leaves
