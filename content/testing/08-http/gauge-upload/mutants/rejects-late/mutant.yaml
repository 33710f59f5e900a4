hint: After a status in the 400s, how long does `upload` take to reject?
