survivors:
  - mutant: "cap-tasks in station.ts runShift: feeders.go(() => feed(scanner, codes))"
    in: [solution]
    reason: A station has at most three scanners.
  - mutant: "cap-tasks in station.ts runShift: go(async () => {…})"
    in: [right/count-the-endings]
    reason: A station has at most three scanners.
