finding: assertion
message: their tasks have not ended
