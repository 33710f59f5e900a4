hint: Would a client receive the `Content-Type` of a `GET`?
