finding: assertion
test: tasks end as their mirrors answer
