hint: After `spend` has refused an unknown code, is there still no card with that code?
