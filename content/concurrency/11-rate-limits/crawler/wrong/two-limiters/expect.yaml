finding: assertion
message: asked too often
test: a new host
