hint: What should a negative bill do, and would a test notice if it did not?
