hint: The reference has six digits and no more. Does your scrubbing hide one that has too many?
