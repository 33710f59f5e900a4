hint: What is on the card after a purchase that was too large for it?
