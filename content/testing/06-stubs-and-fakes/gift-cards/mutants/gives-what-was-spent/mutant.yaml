hint: Does a test check what `spend` gives, when it differs from the amount?
