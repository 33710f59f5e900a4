async function* numbers() {
  try {
    const got: unknown = yield 1;
    console.log("got", got);
    yield Promise.resolve(2);
    yield 3;
  } finally {
    await null;
    console.log("cleanup");
    yield 99;
  }
}
async function* outer() {
  const last = yield* inner();
  yield last;
  yield* [Promise.resolve("p"), "q"];
  return Promise.resolve("end");
}
async function* inner() {
  yield "a";
  return "b";
}

// A chain of ticks runs beside the generators, so each hop through the microtask queue shows.
export async function main() {
  let ticks = Promise.resolve();
  for (let i = 0; i < 30; i++) ticks = ticks.then(() => console.log("tick", i));
  const it = numbers();
  const show = (step: IteratorResult<unknown>) => console.log(step.value, step.done);
  await Promise.all(
    [it.next(), it.next("x"), it.return(undefined), it.next(), it.next()].map((p) => p.then(show)),
  );
  const chain = outer();
  for (let i = 0; i < 6; i++) show(await chain.next());
  await ticks;
}
