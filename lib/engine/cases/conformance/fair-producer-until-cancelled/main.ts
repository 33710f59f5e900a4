import { chan, select, sending } from "go";
import { background, withCancel } from "go/context";
import { WaitGroup } from "go/sync";

export async function main() {
  const [ctx, cancel] = withCancel(background());
  const out = chan<number>(4);
  const wg = new WaitGroup();
  wg.go(async () => {
    for (let n = 0; ; n++)
      if ((await select({ sent: sending(out, n), done: ctx.done() })).case === "done") break;
    out.close();
  });
  wg.go(async () => {
    for await (const _ of out);
  });
  wg.go(cancel);
  await wg.wait();
  console.log("drained");
}
