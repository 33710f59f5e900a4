hint: What does a stay cost that ends exactly on the hour?
