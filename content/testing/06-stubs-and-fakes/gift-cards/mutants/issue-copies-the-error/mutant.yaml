hint: When the store fails during `issue`, does the caller get that very error, or only one with the same message?
