hint: What if the body is JSON, but has no name in it?
