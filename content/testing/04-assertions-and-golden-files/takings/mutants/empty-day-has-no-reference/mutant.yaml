hint: With no sales, does a test still look at the first line?
