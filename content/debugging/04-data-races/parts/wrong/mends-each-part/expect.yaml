finding: assertion
message: the receipts
