hint: Which class of error does a range give that ends above `last`?
