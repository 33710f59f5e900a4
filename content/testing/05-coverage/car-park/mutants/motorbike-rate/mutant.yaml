hint: Does a test know what a motorbike pays, below the cap?
