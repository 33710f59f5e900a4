hint: Does a test know what a car pays, below the cap?
