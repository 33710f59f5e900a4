finding: assertion
message: Fractions round differently
