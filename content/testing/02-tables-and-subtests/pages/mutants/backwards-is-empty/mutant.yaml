hint: A range that runs backwards has to throw. Would a row fail if it threw nothing?
