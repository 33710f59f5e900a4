finding: assertion
message: six posts had to wait
