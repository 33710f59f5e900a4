finding: assertion
message: began to read a page
