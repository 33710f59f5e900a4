hint: What if there is nothing between two commas?
