hint: What if two tries fail and the third succeeds?
