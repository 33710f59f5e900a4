hint: One vehicle covers the line that looks up the rate. Has every rate been checked, below the cap?
