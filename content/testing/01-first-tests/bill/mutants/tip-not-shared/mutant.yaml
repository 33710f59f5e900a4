hint: When there is a tip, do the shares add up to `total`?
