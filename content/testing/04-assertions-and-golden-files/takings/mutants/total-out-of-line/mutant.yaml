hint: Is the total lined up with the other amounts?
