hint: After a 400 for a berth that is taken, is its boat still there?
