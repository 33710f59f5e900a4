hint: When the store fails during `spend`, does the caller get that very error, or only one with the same message?
