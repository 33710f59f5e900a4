title: Testing
summary: Write tests that catch real bugs, the way Go programmers do. Most exercises give you right code, and grade your tests by the planted bugs that they find.
order: 3
