import { chan, go } from "go";
import { Atomic } from "go/atomic";

const readings = chan<string>(2);
const working = new Atomic(2);

/** The last probe to finish closes the channel. */
async function probe(reading: string): Promise<void> {
  await readings.send(reading);
  // A probe signs off after its send, so zero means that all are in.
  if (working.add(-1) === 0) readings.close();
}

export async function main(): Promise<void> {
  go(() => probe("roof: 4 degrees"), "roof");
  go(() => probe("cellar: 11 degrees"), "cellar");
  for await (const reading of readings) console.log(reading);
}
