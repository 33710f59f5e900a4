finding: limit
message: Over the memory budget
