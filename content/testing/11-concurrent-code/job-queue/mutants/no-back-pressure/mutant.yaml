hint: With two jobs running and one waiting, when should a fourth `submit` return?
