finding: limit
message: Over the time budget
