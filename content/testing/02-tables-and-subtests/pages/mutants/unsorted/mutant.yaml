hint: What if the pages are typed out of order?
