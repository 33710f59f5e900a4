import { go } from "go";
import { Atomic } from "go/atomic";

export async function main() {
  const stop = new Atomic(false);
  go(async () => {
    while (!stop.load()) {}
  });
}
