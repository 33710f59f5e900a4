hint: What does a stay cost that has only just started a new hour?
