finding: assertion
message: a text that fits is cut
test: large limits
