hint: What does the body of a `GET` say?
