title: Debugging
summary: Find out why a program goes wrong, with a debugger, a race detector, profiles and traces. Each lesson hands you a symptom, and the tool that explains it.
order: 2
