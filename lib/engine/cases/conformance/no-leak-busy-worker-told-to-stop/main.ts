import { go } from "go";
import { Atomic } from "go/atomic";

export async function main() {
  const stop = new Atomic(false);
  for (let i = 0; i < 3; i++)
    go(async () => {
      while (!stop.load()) {}
    });
  go(() => stop.store(true));
}
