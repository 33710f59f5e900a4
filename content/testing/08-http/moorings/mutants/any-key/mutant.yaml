hint: What does a `DELETE` with a wrong key get?
