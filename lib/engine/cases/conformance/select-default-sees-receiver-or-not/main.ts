import { chan, go, select, sending } from "go";

export async function main() {
  const ch = chan();
  go(() => ch.recv());
  console.log((await select({ sent: sending(ch, undefined), default: true })).case);
  ch.close();
}
