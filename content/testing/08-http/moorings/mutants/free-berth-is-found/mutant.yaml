hint: What status does `GET` give for a berth that is free?
