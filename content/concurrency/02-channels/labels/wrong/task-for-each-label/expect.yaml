finding: assertion
message: while it was printing another
