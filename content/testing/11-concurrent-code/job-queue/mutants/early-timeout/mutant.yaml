hint: Does a job that takes just under 30 seconds count as done?
