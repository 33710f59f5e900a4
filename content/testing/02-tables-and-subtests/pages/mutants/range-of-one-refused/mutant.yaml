hint: What is the shortest range that is allowed?
