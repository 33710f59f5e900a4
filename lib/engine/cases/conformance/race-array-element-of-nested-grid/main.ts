import { WaitGroup } from "go/sync";

export async function main() {
  const grid = new Array(2).fill([0]);
  const wg = new WaitGroup();
  for (const row of [0, 1])
    wg.go(() => {
      grid[row][0]++;
    });
  await wg.wait();
}
