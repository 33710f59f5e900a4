hint: Of two equal amounts, does `eggs` come before `Leeks`?
