finding: assertion
message: ms until download returned
