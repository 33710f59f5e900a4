finding: assertion
message: receipts at the new price
