hint: Is there a tip that has to be rounded down?
