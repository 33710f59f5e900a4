finding: assertion
message: the highest edition
