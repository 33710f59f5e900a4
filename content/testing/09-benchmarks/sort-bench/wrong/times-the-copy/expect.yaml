finding: assertion
message: sortBatch makes none
