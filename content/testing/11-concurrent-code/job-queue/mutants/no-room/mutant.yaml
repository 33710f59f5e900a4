hint: With two jobs running, does a third `submit` return at once?
