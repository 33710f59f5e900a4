hint: Is a name still a duplicate once its job has failed or timed out?
