hint: What does the report say when nothing was sold?
