hint: Which is the lowest status that is tried again?
