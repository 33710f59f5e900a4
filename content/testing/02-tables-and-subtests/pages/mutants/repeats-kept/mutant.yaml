hint: What if two parts ask for the same page?
