hint: What happens after a try that got no answer in time?
