hint: After `issue` has refused a code, is the stored card as it was?
