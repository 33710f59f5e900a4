hint: What happens after a connection is refused?
