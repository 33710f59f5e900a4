import { chan, go, select } from "go";
import { Atomic } from "go/atomic";
import { gosched } from "go/runtime";

export async function main() {
  const ch = chan<number>();
  const flag = new Atomic(false);
  const isSet = () => flag.load();
  go(async () => {
    for (let i = 0; i < 5; i++) await gosched();
    await ch.send(4);
    flag.store(true);
  });
  for (;;) {
    const next = await select({ ch, default: true });
    if (next.case === "ch") {
      console.log(next.value);
      break;
    }
  }
  while (!isSet());
  console.log("set");
}
