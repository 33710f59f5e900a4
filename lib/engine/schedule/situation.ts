const MAX_PARTS = 12;
const MAX_KEPT = 1000;
const MAX_LENGTH = 120;

interface Part {
  words: string;
  /** The test or subtest that asked. */
  test: string | undefined;
}

/** What a schedule's test has asked for and been given, in words. */
export class Situation {
  private readonly parts: Part[] = [];

  add(text: string, test: string | undefined): void {
    const words = text.slice(0, MAX_LENGTH).replace(/\s+/g, " ").trim();
    if (words !== "" && this.parts.length < MAX_KEPT) this.parts.push({ words, test });
  }

  beginsWith({ parts }: Situation): boolean {
    return parts.every(({ words }, at) => this.parts[at]?.words === words);
  }

  /** So far, and for a subtest, without what the others beside it asked for. Empty if there is none. */
  describe(test?: string): string {
    const isWithin = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
    const runs: [words: string, times: number][] = [];
    for (const { words, test: asker } of this.parts) {
      if (test && asker && !isWithin(test, asker) && !isWithin(asker, test)) continue;
      const last = runs.at(-1);
      if (last?.[0] === words) last[1]++;
      else runs.push([words, 1]);
    }
    const all = runs.map(([words, times]) =>
      times === 1 ? words : `${words} (${times === 2 ? "twice" : `${times} times`})`,
    );
    const more = all.length - MAX_PARTS;
    return (more > 1 ? [...all.slice(0, MAX_PARTS), `and ${more} more`] : all).join(", ");
  }
}
