title: Concurrency
summary: Start tasks, pass values between them and keep their number in hand. Each lesson shows a program going wrong, then has you mend one.
order: 1
