hint: Spaces can come after a part as well as before it.
