hint: Where does an open range end? A row that is skipped catches nothing.
