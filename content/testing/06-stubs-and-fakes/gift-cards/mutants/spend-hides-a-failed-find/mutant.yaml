hint: When `find` fails during `spend`, which error does the caller get?
