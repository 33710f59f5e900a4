import { WaitGroup } from "go/sync";

function area({ width }: { width: number }) {
  return width * width;
}

export async function main() {
  const box = { width: 1 };
  const wg = new WaitGroup();
  wg.go(() => box.width++);
  console.log(area(box));
  await wg.wait();
}
