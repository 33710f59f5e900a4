import { chan, go, select } from "go";
import { background, withTimeout } from "go/context";
import { after, afterFunc, sleep, Ticker, Timer } from "go/time";

export async function main() {
  const reply = chan<string>(1);
  go(async () => {
    await sleep(59 * 60_000);
    console.log("silent");
    await reply.send("late");
  });
  new Ticker(1000);
  new Timer(9e9);
  afterFunc(9e9, () => {});
  withTimeout(background(), 9e9);
  console.log((await select({ reply, timeout: after(10) })).case);
}
