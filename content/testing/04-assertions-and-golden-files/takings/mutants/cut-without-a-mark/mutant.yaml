hint: How is an item shown that is too long for its column?
