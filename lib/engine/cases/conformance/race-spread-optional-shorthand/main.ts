import { WaitGroup } from "go/sync";

export async function main() {
  let level = 1;
  const wg = new WaitGroup();
  wg.go(() => ({ level } = { level: 2 }));
  console.log({ level }?.level);
  await wg.wait();
}
