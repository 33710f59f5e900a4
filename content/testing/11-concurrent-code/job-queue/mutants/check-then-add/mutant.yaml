hint: One queue can accept a name twice, with no data race. What if two tasks submit it at once?
