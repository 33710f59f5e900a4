import { WaitGroup } from "go/sync";

// Each reader stops before the element that the task writes.
export async function main() {
  const row = [1, 2, 3, 4];
  const wg = new WaitGroup();
  wg.go(() => {
    row[3] = 9;
  });
  const [a, b] = row;
  for (const n of row) if (n === 2) break;
  console.log(
    a,
    b,
    row.indexOf(2),
    row.includes(1),
    row.find((n) => n === 2),
    row.some((n) => n === 1),
  );
  await wg.wait();
}
