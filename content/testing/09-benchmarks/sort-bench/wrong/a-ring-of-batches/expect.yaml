finding: assertion
message: was not as loadBatch gives it
