hint: When one berth is freed, what becomes of the others?
