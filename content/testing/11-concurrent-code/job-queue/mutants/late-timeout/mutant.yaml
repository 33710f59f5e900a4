hint: One queue is too patient. What should happen to a job that takes just over 30 seconds?
