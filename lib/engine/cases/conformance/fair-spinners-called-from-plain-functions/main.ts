import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// Neither spinner can be put aside, since a plain function with more to do has called it.
export async function main() {
  const turn = new Atomic(0);
  const wg = new WaitGroup();
  async function play(me: number) {
    for (let round = 0; round < 2; round++) {
      while (turn.load() % 2 !== me) {}
      turn.add(1);
    }
  }
  for (const me of [0, 1]) {
    wg.go(() => {
      const playing = play(me);
      return playing;
    });
  }
  await wg.wait();
  console.log(turn.load());
}
