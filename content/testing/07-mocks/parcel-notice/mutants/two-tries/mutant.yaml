hint: Would a test notice if it gave up after the second `Busy`?
