hint: Does any row ask for the last page by its number?
