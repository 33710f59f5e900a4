hint: What does `spend` do with a code that was never issued?
