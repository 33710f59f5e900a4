hint: How is the total shown on a day when the refunds come to more than the sales?
