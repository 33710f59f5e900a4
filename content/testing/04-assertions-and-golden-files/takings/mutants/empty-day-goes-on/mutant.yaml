hint: With no sales, does a test see that nothing follows `Nothing sold.`?
