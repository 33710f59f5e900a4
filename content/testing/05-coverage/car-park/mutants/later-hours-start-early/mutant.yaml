hint: What does a stay cost that ends exactly on the second hour, or a later one, below the cap?
