hint: Is the body closed after a success? A response with no body cannot show it.
