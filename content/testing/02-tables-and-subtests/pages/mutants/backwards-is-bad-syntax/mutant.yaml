hint: Which class of error does a range that runs backwards throw?
