finding: deadlock
test: after a refused move
