import { chan } from "go";
import { Once, Semaphore, WaitGroup } from "go/sync";

async function attempt(body: () => unknown) {
  try {
    await body();
  } catch (error) {
    console.log((error as Error).message);
  }
}

export async function main() {
  const ch = chan<number>(1);
  ch.close();
  await attempt(() => ch.close());
  await attempt(() => ch.send(1));
  await attempt(() => new WaitGroup().done());
  await attempt(() => new Semaphore(1).release());
  const once = new Once();
  await attempt(() =>
    once.do(() => {
      throw new Error("first");
    }),
  );
  await once.do(() => console.log("second"));
}
