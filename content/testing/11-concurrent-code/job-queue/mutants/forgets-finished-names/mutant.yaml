hint: Is a name still a duplicate once its job has ended?
