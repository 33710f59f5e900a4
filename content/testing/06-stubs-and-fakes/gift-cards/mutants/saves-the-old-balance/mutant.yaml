hint: After `spend`, does the store hold the new balance? Would a change made after `save` get into your store too?
