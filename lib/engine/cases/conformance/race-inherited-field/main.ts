import { WaitGroup } from "go/sync";

export async function main() {
  const defaults = { retries: 1 };
  const options = Object.create(defaults);
  const wg = new WaitGroup();
  wg.go(() => defaults.retries++);
  console.log(options.retries);
  await wg.wait();
}
