finding: assertion
message: the audit's total
