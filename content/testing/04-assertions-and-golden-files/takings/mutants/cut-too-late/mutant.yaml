hint: What is the shortest item that has to be cut?
