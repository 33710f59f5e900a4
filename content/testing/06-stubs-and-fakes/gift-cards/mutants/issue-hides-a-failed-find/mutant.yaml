hint: What does `issue` do when `find` fails and `save` works?
