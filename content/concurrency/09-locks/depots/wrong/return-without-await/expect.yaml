finding: race
