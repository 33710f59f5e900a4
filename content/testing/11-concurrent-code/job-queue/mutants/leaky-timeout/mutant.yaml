hint: One queue leaks a task. What becomes of a job that ends after the queue has given up on it?
