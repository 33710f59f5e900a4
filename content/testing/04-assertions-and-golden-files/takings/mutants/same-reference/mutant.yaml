hint: The reference is random on every call. Would a test notice if two reports had the same one?
