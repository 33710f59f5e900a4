finding: assertion
message: nobody made
