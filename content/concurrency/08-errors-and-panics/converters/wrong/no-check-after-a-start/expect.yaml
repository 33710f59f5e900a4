finding: assertion
message: a conversion began at
test: starts after the run is over
