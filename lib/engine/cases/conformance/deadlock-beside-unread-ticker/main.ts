import { chan } from "go";
import { Ticker } from "go/time";

// The ticker is armed, but it can wake nobody.
export async function main() {
  new Ticker(10);
  await chan().recv();
}
