hint: Is 200 the only status that means success?
