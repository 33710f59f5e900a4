class Traced<T> extends Promise<T> {
  then(...handlers: any[]): any {
    console.log("traced then");
    return super.then(...handlers);
  }
}

export async function main() {
  let ticks = Promise.resolve();
  for (let i = 0; i < 20; i++) ticks = ticks.then(() => console.log("tick", i));
  console.log(
    await {
      then(ok: (n: number) => void) {
        ok(1);
        ok(2);
        throw new Error("ignored");
      },
    },
  );
  try {
    await {
      get then() {
        throw new Error("getter");
      },
    };
  } catch (error) {
    console.log((error as Error).message);
  }
  console.log(await (async () => Promise.resolve("returned"))());
  console.log(await Traced.resolve(4), Traced.resolve(1).finally(() => {}) instanceof Traced);
  const plain = Promise.resolve(5);
  console.log(
    Promise.resolve(plain) === plain,
    (async () => {})() instanceof Promise,
    String(plain),
    Object.keys(plain).length,
  );
  const cycle: Promise<unknown> = plain.then(() => cycle);
  await cycle.catch((error) => console.log(error.name));
  await ticks;
}
