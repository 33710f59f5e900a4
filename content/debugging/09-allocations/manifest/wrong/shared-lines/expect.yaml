finding: assertion
message: an empty lorry
