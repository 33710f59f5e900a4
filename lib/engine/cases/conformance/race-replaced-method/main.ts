import { WaitGroup } from "go/sync";

export async function main() {
  const hooks = { onDone() {} };
  const wg = new WaitGroup();
  wg.go(() => (hooks.onDone = () => {}));
  hooks.onDone?.();
  await wg.wait();
}
