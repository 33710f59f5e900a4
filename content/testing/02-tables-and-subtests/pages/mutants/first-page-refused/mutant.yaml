hint: Does any row ask for page 1 and get it?
