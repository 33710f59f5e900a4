message: two tasks submit it
