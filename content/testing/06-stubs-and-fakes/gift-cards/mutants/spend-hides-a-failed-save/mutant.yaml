hint: What does `spend` do when `find` works and `save` fails?
