import { WaitGroup } from "go/sync";

export async function main() {
  const owed: Record<string, number> = { ada: 1 };
  const wg = new WaitGroup();
  wg.go(() => delete owed.ada);
  console.log(Object.values(owed).length);
  await wg.wait();
}
