hint: What is the longest stay that is free?
