import type { Span } from "@/lib/engine/compile/slips/code";
import type { Fix } from "@/lib/engine/compile/slips/slip";

/** One of TypeScript's errors, or the slip that stands for it. */
export interface Diagnosis extends Span {
  message: string;
  /** TypeScript's number for it, by which its own quick fixes are found. */
  code?: number;
  /** TypeScript adds "Did you forget to use 'await'?" to it. */
  hintsAtAwait?: boolean;
  /** Only a slip has them. Its message marks code with backticks. */
  fixes?: Fix[];
}

interface MessageChain {
  messageText: string;
  next?: MessageChain[];
}

interface Diagnostic {
  start?: number;
  length?: number;
  messageText: string | MessageChain;
  code: number;
  relatedInformation?: { code: number }[];
}

const AWAIT_HINT = 2773;
/** A declaration "implicitly has an 'any' type". An index that does is left out, as it may be a real mistake. */
const UNANNOTATED = [7005, 7006, 7008, 7010, 7011, 7018, 7019, 7022, 7023, 7024, 7031, 7034];

export function toDiagnosis(diagnostic: Diagnostic): Diagnosis {
  const { start = 0, length = 1, messageText, code, relatedInformation } = diagnostic;
  const hintsAtAwait = relatedInformation?.some((each) => each.code === AWAIT_HINT);
  return { start, end: start + length, message: flatten(messageText), code, hintsAtAwait };
}

/** Whether all that is wrong is a missing annotation, which cannot make a run fail. */
export function isHarmless({ code = 0 }: Diagnosis): boolean {
  return UNANNOTATED.includes(code);
}

function flatten(message: string | MessageChain): string {
  if (typeof message === "string") return message;
  return [message.messageText, ...(message.next ?? []).map(flatten)].join(" ");
}
