import { WaitGroup } from "go/sync";

export async function main() {
  const state = { totals: { sold: 0 } };
  const wg = new WaitGroup();
  wg.go(() => state.totals.sold++);
  console.log(JSON.stringify(state));
  await wg.wait();
}
