import { sleep } from "go/time";

export async function main() {
  setTimeout(() => {
    throw new Error("from a timer");
  }, 1);
  await sleep(5);
}
