finding: assertion
message: when `find` fails and `save` works
