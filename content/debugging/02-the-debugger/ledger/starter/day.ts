import type { Entry } from "./ledger";

export interface Line {
  entry: Entry;
  /** The bank's balance in pence, just before this entry. */
  before: number;
}

const TILLS = [
  { till: 3, first: 1999 },
  { till: 8, first: 4210 },
  { till: 31, first: 688 },
  { till: 46, first: 75 },
];

/** Stands in for a day's traffic, as the bank recorded it. */
export function day(): { lines: Line[]; closing: number } {
  const lines: Line[] = [];
  let before = 0;
  for (let n = 0; n < 2000; n++) {
    const { till, first } = TILLS[n % 4];
    const pence = 100 + ((n * 7919) % 4900);
    const entry: Entry = {
      till,
      receipt: first + (n >> 2),
      kind: n % 23 === 22 ? "refund" : "sale",
      amount: (pence / 100).toFixed(2),
    };
    lines.push({ entry, before });
    before += entry.kind === "sale" ? pence : -pence;
    if (n % 41 === 40) lines.push({ entry: { ...entry }, before });
  }
  return { lines, closing: before };
}
