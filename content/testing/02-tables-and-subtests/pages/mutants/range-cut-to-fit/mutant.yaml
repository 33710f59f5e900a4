hint: What if a range begins inside the document and ends beyond it?
