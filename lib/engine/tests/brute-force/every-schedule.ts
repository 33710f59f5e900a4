import type { Proposal, Search } from "../../search/search";

/** Takes every option of every decision, depth first, with no reduction. */
export class EverySchedule implements Search {
  exhausted = false;
  private readonly path: { taken: number; count: number }[] = [];

  next(): Proposal {
    return {
      policy: ({ index, count }) => (this.path[index] ??= { taken: 0, count }).taken,
      randomSeed: 0,
    };
  }

  learn(): void {
    const { path } = this;
    for (let last; (last = path.at(-1)); path.pop()) if (++last.taken < last.count) return;
    this.exhausted = true;
  }
}
