import { chan, select, sending } from "go";

export async function main() {
  const ch = chan<number>(2);
  [1, 2].forEach((n) => {
    select({ sent: sending(ch, n), default: true });
  });
  console.log(ch.length);
}
