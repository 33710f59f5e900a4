finding: assertion
message: the receipt after both
