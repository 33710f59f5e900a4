hint: What is the shortest stay that has to pay?
