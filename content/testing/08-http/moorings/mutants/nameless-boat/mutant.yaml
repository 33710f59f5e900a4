hint: Can a boat whose name is empty book a berth?
