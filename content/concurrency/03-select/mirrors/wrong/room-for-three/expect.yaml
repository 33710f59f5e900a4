finding: leak
