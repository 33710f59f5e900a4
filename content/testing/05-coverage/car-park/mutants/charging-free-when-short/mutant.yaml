hint: Is every stay of a few minutes free of all charges?
