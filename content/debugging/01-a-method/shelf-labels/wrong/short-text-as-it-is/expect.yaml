finding: assertion
message: wrap("a  d", 4)
