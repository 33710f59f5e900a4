import { WaitGroup } from "go/sync";

class Tally extends Map<string, number> {
  record(word: string) {
    super.set(word, 1);
  }
}

export async function main() {
  const tally = new Tally();
  const wg = new WaitGroup();
  wg.go(() => tally.record("a"));
  wg.go(() => tally.record("b"));
  await wg.wait();
}
