hint: How many calls does the gateway get if its error is not `Busy`?
