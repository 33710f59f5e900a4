hint: Only one job can wait. Is it the fourth `submit` that is held back, or a later one?
