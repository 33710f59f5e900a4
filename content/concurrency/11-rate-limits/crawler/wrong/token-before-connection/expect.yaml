finding: assertion
message: asked too often
test: slow pages
