hint: Do your tests try more than one percentage?
