finding: assertion
message: asked too often
test: awkward sites
