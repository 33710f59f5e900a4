import { chan, go, select, sending } from "go";

export async function main() {
  const ch = chan();
  let first = "";
  let second = "";
  go(async () => {
    first = "plain";
    await ch.recv();
    second = "select";
    await select({ ch, never: chan() });
  });
  await ch.send();
  console.log(first);
  await select({ sent: sending(ch, undefined) });
  console.log(second);
}
