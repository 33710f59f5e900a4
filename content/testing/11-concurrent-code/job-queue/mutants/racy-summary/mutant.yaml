hint: One queue has a data race. Do both workers ever finish a job in the same way, in one test?
