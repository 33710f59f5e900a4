hint: What is the caller told when every try has failed?
