import { chan, select, sending } from "go";
import { gosched } from "go/runtime";
import { WaitGroup } from "go/sync";

export async function main() {
  const ball = chan();
  const stop = chan();
  const wg = new WaitGroup();
  wg.go(async () => {
    while ((await select({ hit: sending(ball, undefined), stop })).case === "hit");
    ball.close();
  });
  wg.go(async () => {
    for await (const _ of ball);
  });
  wg.go(async () => {
    for (let i = 0; i < 10; i++) await gosched();
    stop.close();
  });
  await wg.wait();
  console.log("over");
}
