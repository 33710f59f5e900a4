finding: limit
