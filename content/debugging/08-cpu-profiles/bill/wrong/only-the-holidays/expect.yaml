finding: limit
message: Over the work budget
