hint: Spaces can come before a part as well as after it.
