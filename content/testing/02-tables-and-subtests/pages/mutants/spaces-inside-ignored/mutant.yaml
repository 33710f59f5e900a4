hint: Spaces around a part are ignored. What about a space inside one, as in `1 2`?
