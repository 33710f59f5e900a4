hint: What is the shortest stay that is allowed?
