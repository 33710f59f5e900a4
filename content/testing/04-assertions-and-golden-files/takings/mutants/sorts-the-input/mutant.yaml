hint: The text can be perfect while the caller's array has been reordered. Does a test look at an unsorted array afterwards?
