hint: A range such as `2-4` includes both its ends. If you have a row for that, is it really being checked?
