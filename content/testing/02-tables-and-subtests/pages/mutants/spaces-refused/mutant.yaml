hint: Spaces around a part are ignored. If you have a row for that, is it really being checked?
