import { chan, go, select } from "go";
import { background, withTimeout } from "go/context";
import { sleep } from "go/time";

export async function main() {
  const [ctx, cancel] = withTimeout(background(), 10);
  const result = chan(1);
  go(async () => {
    await sleep(10);
    await result.send();
  });
  const next = await select({ result, done: ctx.done() });
  console.log(next.case, ctx.err() !== null);
  cancel();
}
