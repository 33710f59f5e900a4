hint: When sending fails, which error does the caller get?
