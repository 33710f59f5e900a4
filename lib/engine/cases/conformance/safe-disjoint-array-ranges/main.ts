import { WaitGroup } from "go/sync";

export async function main() {
  const cells = new Array<number>(8).fill(0);
  const bytes = new Uint8Array(4);
  const wg = new WaitGroup();
  wg.go(() => {
    cells.fill(1, 0, 4);
    console.log(cells.slice(0, 4).length, cells.at(1));
    bytes.subarray(0, 2).fill(1);
  });
  wg.go(() => {
    for (let i = 4; i < cells.length; i++) cells[i] = 2;
    bytes.set([2, 2], 2);
  });
  const [] = cells;
  await wg.wait();
  console.log(cells.join(""), bytes.join(""));
}
