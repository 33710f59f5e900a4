import { go } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

interface Row {
  trees: number;
  branches: Row[];
}

const orchard: Row = {
  trees: 3,
  branches: [
    { trees: 2, branches: [] },
    { trees: 4, branches: [{ trees: 1, branches: [] }] },
  ],
};

class Survey {
  readonly wg = new WaitGroup();
  readonly trees = new Atomic(0);

  async walk(row: Row) {
    for (const branch of row.branches) {
      this.wg.add(1);
      go(async () => {
        await this.walk(branch);
        this.wg.done();
      });
    }
    this.trees.add(row.trees);
  }
}

export async function main() {
  const survey = new Survey();
  await survey.walk(orchard);
  await survey.wg.wait();
  const counted = survey.trees.load();
  if (counted !== 10) throw new Error(`counted ${counted} trees`);
}
