hint: Can any stay cost more than the cap?
