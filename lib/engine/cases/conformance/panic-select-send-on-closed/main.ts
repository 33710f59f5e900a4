import { chan, go, select, sending } from "go";

export async function main() {
  const ch = chan<number>();
  go(() => ch.close());
  await select({ sent: sending(ch, 1), default: true });
}
