finding: assertion
message: before a payment had gone through
