import type { Span } from "./code";
import { type Importable, importLine } from "./importable";
import { type SlipHelp, type SlipId, SLIPS } from "./table";

/** A slip at one place. It is told only where an error bears it out. */
export interface Slip extends Span {
  id: SlipId;
  message: string;
  /** Each is a whole cure, the likeliest first. */
  fixes: Fix[];
}

export interface Fix {
  title: string;
  edit?: Span & { text: string };
  needs?: Importable;
}

export interface Cure {
  /** What to write, in the student's own names. Without it, the table's example stands in. */
  write?: string;
  /** What `write` takes the place of, if that is all there is to do. */
  replaces?: Span;
  /** What is put there, where `write` only sketches it. */
  inFull?: string;
  /** An import that it needs, and that the file lacks. */
  needs?: Importable;
}

const LONGEST_QUOTE = 80;

export function slipOf(id: SlipId, span: Span, cure: Cure = {}): Slip {
  const { problem, right, more }: SlipHelp = SLIPS[id];
  const { write, replaces, inFull = write, needs } = cure;
  const isQuotable = write && write.length <= LONGEST_QUOTE && !/[`\n]/.test(write);
  const advice = isQuotable ? `write \`${write}\`` : `write it as in \`${right}\``;
  const imported = needs ? `, and add \`${importLine(needs)}\`` : "";
  const rest = more ? ` ${more}` : "";
  const title = isQuotable ? `Write ${write}` : "Rewrite it in TypeScript";
  return {
    id,
    start: span.start,
    end: span.end,
    message: `${problem}: ${advice}${imported}.${rest}`,
    fixes: replaces && inFull ? [{ title, edit: { ...replaces, text: inFull }, needs }] : [],
  };
}

/** A slip whose cure takes its place. */
export function replacing(id: SlipId, span: Span, write: string, needs?: Importable): Slip {
  return slipOf(id, span, { write, replaces: span, needs });
}
