hint: After an error that is not `Busy`, does the caller get that very error, or only one with the same message?
