hint: The array can keep its order while the sales in it are changed. Would a test notice?
