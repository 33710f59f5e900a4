import { go } from "go";
import { sleep, Ticker } from "go/time";

export async function main() {
  const ticker = new Ticker(1000);
  go(async () => {
    for await (const _ of ticker.c) {
    }
  });
  await sleep(2500);
}
