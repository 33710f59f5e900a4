import { WaitGroup } from "go/sync";

export async function main() {
  const state = { n: 0 };
  const wg = new WaitGroup();
  wg.go(() => state.n++);
  const copy = { ...state };
  console.log(copy.n);
  await wg.wait();
}
