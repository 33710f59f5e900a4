finding: panic
test: two scanners finish together
