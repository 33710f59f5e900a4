import { go } from "go";
import { sleep } from "go/time";

export async function main() {
  go(async () => {
    await sleep(1000);
    throw new Error("too late");
  });
}
