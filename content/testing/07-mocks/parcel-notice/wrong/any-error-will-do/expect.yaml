finding: assertion
message: which error does the caller get
