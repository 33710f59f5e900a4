import { chan, go } from "go";
import { background } from "go/context";
import { withContext } from "go/errgroup";
import { Timer } from "go/time";

export async function main() {
  let n = 0;
  const done = chan();
  const timer = new Timer(1000);
  go(async () => {
    await timer.c.recv();
    done.close();
  });
  timer.reset(5);
  await done.recv();
  const [group, ctx] = withContext(background());
  await group.go(async () => {
    await ctx.done().recv();
    console.log(n);
  });
  await group.go(() => {
    n = 1;
    throw new Error("failed");
  });
  await group.wait().catch((error) => console.log(error.message, n));
}
