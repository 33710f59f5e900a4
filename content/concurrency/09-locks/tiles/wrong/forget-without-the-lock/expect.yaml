finding: race
test: failed drawing
