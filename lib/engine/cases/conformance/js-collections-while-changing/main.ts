class Tally extends Map<string, number> {
  get(key: string) {
    return super.get(key) ?? 0;
  }
}

export async function main() {
  const queue = [1];
  for (const n of queue) {
    await null;
    if (n < 4) queue.push(n + 1);
  }
  const seen = new Set([1, 2, 3]);
  for (const n of seen) {
    seen.delete(2);
    if (n === 3) seen.add(4);
    console.log(n);
  }
  const tally = new Tally();
  for (const word of "a b a".split(" ")) tally.set(word, tally.get(word) + 1);
  console.log(JSON.stringify([...tally]), Math.max(...queue), queue.sort((a, b) => b - a).join());
  Array.prototype.push.apply(queue, [7, 8]);
  queue.length -= 1;
  console.log(
    queue.splice(1, 2).join(),
    queue.copyWithin(0, 1).join(),
    queue.findLast((n) => n < 7),
  );
  queue.forEach(async (n) => {
    await null;
    console.log("each", n);
  });
  console.log(
    "a1b2".replace(/\d/g, (digit) => `<${digit}>`),
    structuredClone({ a: [1] }).a[0],
  );
  await null;
}
