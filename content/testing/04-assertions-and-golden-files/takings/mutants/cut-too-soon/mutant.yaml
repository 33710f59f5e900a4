hint: What is the longest item that is left whole?
