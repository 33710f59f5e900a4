import { WaitGroup } from "go/sync";

function counter() {
  let n = 0;
  return () => ++n;
}

export async function main() {
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      const next = counter();
      next();
      try {
        throw 1;
      } catch (error) {
        const bump = () => (error = 2);
        bump();
      }
      for (const make of [counter]) make()();
      console.log(next());
    });
  await wg.wait();
}
