hint: Hours are counted from arrival. What does a stay of just over an hour cost?
