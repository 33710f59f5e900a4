hint: Does a test check the method of every try, or only of the first?
