hint: After the third `Busy`, does the caller get that very error, or only another `Busy`?
