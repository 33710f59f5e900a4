import { chan, go } from "go";

export async function main() {
  const ch = chan(1);
  let n = 0;
  go(async () => {
    n = 1;
    await ch.send();
  });
  while (ch.length === 0) {}
  console.log(n);
}
