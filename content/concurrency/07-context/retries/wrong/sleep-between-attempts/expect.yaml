finding: assertion
message: ms until fetchRate ended
