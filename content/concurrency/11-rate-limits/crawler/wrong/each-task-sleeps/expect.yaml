finding: assertion
message: asked too often
