import { WaitGroup } from "go/sync";

export async function main() {
  const box: { item: { n: number } | null } = { item: null };
  const wg = new WaitGroup();
  wg.go(async () => {
    console.log(box.item!.n);
  });
  await wg.wait();
}
