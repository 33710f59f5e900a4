hint: After the third `Busy`, is the error that the caller gets still a `Busy`?
