import { chan, select, sending } from "go";
import { WaitGroup } from "go/sync";

export async function main() {
  const ch = chan<string>();
  const wg = new WaitGroup();
  console.log((await select({ got: ch, sent: sending(ch, "self"), default: true })).case);
  for (const name of "ab")
    wg.go(async () => {
      const next = await select({ got: ch, sent: sending(ch, name) });
      if (next.case === "got") console.log(next.value);
    });
  await wg.wait();
}
