const MAX_PARTS = 12;
const MAX_KEPT = 1000;
const MAX_LENGTH = 120;

/** What a schedule's test has asked for and been given, in words. */
export class Situation {
  /** Each with how often it was said, in the order in which they first were. */
  private readonly parts = new Map<string, number>();

  add(words: string): void {
    const part = words.slice(0, MAX_LENGTH).replace(/\s+/g, " ").trim();
    const times = this.parts.get(part) ?? 0;
    if (part !== "" && (times > 0 || this.parts.size < MAX_KEPT)) this.parts.set(part, times + 1);
  }

  /** Empty if there is none. */
  get words(): string {
    const all = [...this.parts].map(([part, times]) =>
      times === 1 ? part : `${part} (${times === 2 ? "twice" : `${times} times`})`,
    );
    const more = all.length - MAX_PARTS;
    return (more > 1 ? [...all.slice(0, MAX_PARTS), `and ${more} more`] : all).join(", ");
  }
}
