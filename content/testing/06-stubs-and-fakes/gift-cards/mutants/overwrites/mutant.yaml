hint: What becomes of a stored card when its code is issued again?
