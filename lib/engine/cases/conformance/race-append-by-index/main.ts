import { WaitGroup } from "go/sync";

// Writes past the end grow the array, so both touch its length.
export async function main() {
  const results: number[] = [];
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    wg.go(() => {
      results[i] = i;
    });
  }
  await wg.wait();
}
