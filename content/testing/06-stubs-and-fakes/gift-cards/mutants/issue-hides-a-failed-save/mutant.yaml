hint: What does `issue` do when `find` works and `save` fails?
