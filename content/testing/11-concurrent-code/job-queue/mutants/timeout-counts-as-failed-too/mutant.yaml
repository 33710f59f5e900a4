hint: After a job has timed out, does a test check all three counts?
