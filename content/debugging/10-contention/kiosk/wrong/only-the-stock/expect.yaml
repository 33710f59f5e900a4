finding: assertion
message: A sale
