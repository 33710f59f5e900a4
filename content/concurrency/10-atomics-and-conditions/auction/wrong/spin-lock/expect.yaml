test: held up
