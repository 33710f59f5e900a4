import { WaitGroup } from "go/sync";

const config = { retries: 1 };

export async function main() {
  const wg = new WaitGroup();
  wg.go(() => Object.assign(config, { retries: 3 }));
  const { retries } = config;
  console.log(retries);
  await wg.wait();
}
