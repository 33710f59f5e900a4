hint: Who pays when two or more pence are left over?
