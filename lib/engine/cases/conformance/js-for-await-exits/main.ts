function source(name: string) {
  let n = 0;
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      return { value: n++, done: n > 3 };
    },
    async return() {
      console.log("closed", name);
      return { value: 0, done: true };
    },
  };
}
async function first() {
  for await (const n of source("return")) return n;
}

export async function main() {
  let ticks = Promise.resolve();
  for (let i = 0; i < 30; i++) ticks = ticks.then(() => console.log("tick", i));
  for await (const n of source("break")) if (n === 1) break;
  console.log(await first());
  rows: for (const row of [1, 2]) {
    for await (const n of source(`row ${row}`)) {
      if (n === 0) continue rows;
    }
  }
  try {
    for await (const n of source("throw")) throw new Error(`at ${n}`);
  } catch (error) {
    console.log((error as Error).message);
  }
  const last = { n: 0 };
  for await (last.n of source("never")) console.log(last.n);
  for await (const [a, b = 5] of [[1], Promise.resolve([2, 3])]) console.log(a, b);
  await ticks;
}
