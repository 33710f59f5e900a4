import { WaitGroup } from "go/sync";

const items = [1, 2];
function* all() {
  yield* items;
}

export async function main() {
  const wg = new WaitGroup();
  wg.go(() => items.pop());
  console.log([...all()].length);
  await wg.wait();
}
