hint: What is the negative stay that is nearest to being allowed?
