import { WaitGroup } from "go/sync";

function* ids() {
  let next = 0;
  while (true) {
    yield counter.n++ + next++;
  }
}
const counter = { n: 0 };

export async function main() {
  const wg = new WaitGroup();
  wg.go(() => ids().next());
  wg.go(() => ids().next());
  await wg.wait();
}
