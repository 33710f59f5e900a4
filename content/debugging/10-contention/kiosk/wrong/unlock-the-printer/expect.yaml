finding: assertion
message: Two receipts print at once
