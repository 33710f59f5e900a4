hint: If the first try fails and the second gets a status in the 400s, is there a third?
