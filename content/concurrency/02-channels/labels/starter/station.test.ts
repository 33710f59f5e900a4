import { Atomic } from "go/atomic";
import { test } from "go/testing";
import { sleep } from "go/time";
import { runShift } from "./station";

/** Takes 10 ms over each of `codes`. */
function scannerOf(codes: string[]) {
  const scanned = new Atomic(0);
  async function scan() {
    if (scanned.load() === codes.length) return undefined;
    await sleep(10);
    return codes[scanned.add(1) - 1];
  }
  return { scan, scanned };
}

test("parcels from two scanners all get a label", async (t) => {
  // Two calls of `print` at once would show as a race on this array.
  const labels: string[] = [];
  async function print(code: string) {
    await sleep(5);
    labels.push(code);
  }
  const scanners = [scannerOf(["A1"]), scannerOf(["B1", "B2", "B3"])];
  await runShift(scanners, { print });
  t.equal(labels.toSorted(), ["A1", "B1", "B2", "B3"], "the labels");
});

test("a packer keeps scanning during a slow label", async (t) => {
  const scanner = scannerOf(["A1", "A2", "A3", "A4", "A5", "A6"]);
  async function print(code: string) {
    if (code !== "A1") return;
    await sleep(500);
    const more = scanner.scanned.load() - 1;
    t.equal(more, 5, "parcels scanned while the first label printed");
  }
  await runShift([scanner], { print });
});
