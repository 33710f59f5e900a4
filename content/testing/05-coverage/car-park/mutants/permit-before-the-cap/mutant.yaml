hint: What does a permit holder pay for a stay that reaches the cap?
