hint: A wrong key is refused. What if the header is not there at all?
