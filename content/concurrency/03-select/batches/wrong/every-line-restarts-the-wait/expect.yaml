finding: assertion
message: the batches
