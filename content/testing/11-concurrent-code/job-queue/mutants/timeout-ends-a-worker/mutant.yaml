hint: After two jobs have timed out, is anyone left to run the next?
