import { WaitGroup } from "go/sync";

// Listing an object's keys, or an array's length, reads none of the values.
export async function main() {
  const totals = { a: 0, b: 0 };
  const row = [0, 0];
  const wg = new WaitGroup();
  for (const key of Object.keys(totals) as ("a" | "b")[])
    wg.go(() => {
      totals[key] = Object.keys(totals).length;
    });
  wg.go(() => {
    row[0] = 1;
  });
  for (const key in totals) console.log(key);
  const { length } = row;
  console.log(
    length,
    [...row.keys()].join(),
    Array.isArray(row),
    row.slice(1).join(),
    row.at(-1),
    row.lastIndexOf(0),
  );
  await wg.wait();
}
