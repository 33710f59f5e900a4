hint: After a 403 for a request with no key at all, is the booking still there?
