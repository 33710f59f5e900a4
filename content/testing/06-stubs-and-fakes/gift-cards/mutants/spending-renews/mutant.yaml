hint: Does spending leave the rest of the stored card as it was?
