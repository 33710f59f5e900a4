hint: After a 400 for a berth that is free, is it still free?
