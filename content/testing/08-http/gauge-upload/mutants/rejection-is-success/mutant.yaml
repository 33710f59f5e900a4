hint: After a status in the 400s, does a test check that `upload` rejects?
