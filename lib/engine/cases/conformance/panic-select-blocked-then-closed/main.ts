import { chan, select, sending } from "go";
import { afterFunc } from "go/time";

export async function main() {
  const ch = chan<number>();
  afterFunc(5, () => ch.close());
  await select({ sent: sending(ch, 1) });
}
