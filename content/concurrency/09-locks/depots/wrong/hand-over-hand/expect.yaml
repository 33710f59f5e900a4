finding: assertion
test: a move between depots that are far apart
