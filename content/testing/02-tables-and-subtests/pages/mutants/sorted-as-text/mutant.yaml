hint: Does page 10 come before page 9, or after it?
