hint: One queue loses a worker to each job that throws. Do later jobs still run after two failures?
