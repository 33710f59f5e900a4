hint: How long does `upload` wait for an answer that never comes?
