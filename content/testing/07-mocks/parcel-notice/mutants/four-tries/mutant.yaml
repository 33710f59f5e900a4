hint: How many calls does a gateway get if it is always busy?
