hint: What if an open range begins above the last page?
