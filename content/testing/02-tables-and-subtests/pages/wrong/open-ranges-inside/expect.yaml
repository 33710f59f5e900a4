finding: assertion
message: an open range begins above
