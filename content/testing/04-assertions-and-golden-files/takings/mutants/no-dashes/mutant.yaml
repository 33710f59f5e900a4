hint: Does any test compare the whole report, including the lines that hold no figures?
