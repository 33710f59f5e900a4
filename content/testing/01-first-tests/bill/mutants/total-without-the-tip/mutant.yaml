hint: Does a test look at `total` when there is a tip?
