import { WaitGroup } from "go/sync";

// The task owns this turn's i from its start until the wait.
export async function main() {
  for (let i = 0; i < 4; i++) {
    const wg = new WaitGroup();
    wg.go(() => i++);
    await wg.wait();
    console.log(i);
  }
}
