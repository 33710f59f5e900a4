hint: A page below 1 is refused. What if a range begins there?
