import { WaitGroup } from "go/sync";

// Each write is within bounds, though the element was a hole.
export async function main() {
  const squares = new Array<number>(3);
  const wg = new WaitGroup();
  for (const i of squares.keys())
    wg.go(() => {
      squares[i] = i * i;
    });
  await wg.wait();
  console.log(squares.join());
}
