import { WaitGroup } from "go/sync";

export async function main() {
  const pixels = new Uint8Array(8);
  const wg = new WaitGroup();
  wg.go(() => pixels.fill(1, 0, 5));
  pixels[4] = 2;
  await wg.wait();
}
