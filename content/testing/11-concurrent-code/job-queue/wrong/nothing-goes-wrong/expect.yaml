message: leaks a task
