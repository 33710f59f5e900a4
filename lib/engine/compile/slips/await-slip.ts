/** Finds where an `await` is missing, from the place where a promise is used as its value. */
import { after, before, closerOf, type Code, openerOf, type Span } from "./code";
import { type Slip, slipOf } from "./slip";

const LONGEST_QUOTE = 40;

/** The name, with any properties, indexes and calls after it, that starts at `start`. It may span lines. */
export function operandFrom(code: Code, start: number): Span | undefined {
  const head = /^(?:new\s+)?(?!(?:await|async|function|typeof)\b)[A-Za-z_$][\w$]*/;
  let end = start + (head.exec(after(code, start))?.[0].length ?? 0);
  while (end > start) {
    const rest = code.masked.slice(end, end + 200);
    const step = /^(?:\s*\??\.#?[\w$]+|!(?!=)|<[^<>()\n]*>(?=\())/.exec(rest)?.[0];
    const close = /^[([]/.test(rest) ? closerOf(code, end) : undefined;
    if (step) end += step.length;
    else if (close !== undefined) end = close + 1;
    else return { start, end };
  }
  return undefined;
}

/** The same, by where it ends. */
export function operandTo(code: Code, end: number): Span | undefined {
  let start = end;
  for (;;) {
    const lead = before(code, start);
    const step = /(?:\??\.#?)?[\w$]+$|!$/.exec(lead)?.[0];
    const open = /[)\]]$/.test(lead) ? openerOf(code, start - 1) : undefined;
    if (step) start -= step.length;
    else if (open !== undefined) start = open;
    else return undefined;
    if (step && /^[\w$]/.test(step)) break;
  }
  return { start: start - (/\bnew\s+$/.exec(before(code, start))?.[0].length ?? 0), end };
}

/** For the promise at `use`. If that is a variable, the cure goes where it got its value. */
export function awaitSlip(code: Code, use: Span): Slip {
  const span = originOf(code, use) ?? use;
  const text = code.text.slice(span.start, span.end);
  const isLong = text.length > LONGEST_QUOTE || text.includes("\n");
  const quoted = isLong ? text.replace(/\(.*/s, "(…)") : text;
  // `await` binds less tightly than what follows.
  const isContinued = /^(\s*\??\.|[([])/.test(code.masked.slice(span.end, span.end + 200));
  const awaited = (operand: string): string =>
    isContinued ? `(await ${operand})` : `await ${operand}`;
  return slipOf("await", span, { write: awaited(quoted), replaces: span, inFull: awaited(text) });
}

/** The call whose result a variable was last given, unless the promise itself is wanted elsewhere. */
function originOf(code: Code, use: Span): Span | undefined {
  const text = code.masked.slice(use.start, use.end);
  if (!/^[\w$]+$/.test(text)) return undefined;
  const name = String.raw`(?<![\w$.])${text.replaceAll("$", "\\$")}(?![\w$])`;
  // An assignment, or else a parameter, a loop's variable or an annotation, which ends the search.
  const binding = new RegExp(
    String.raw`${name}(?:(\s*=(?![=>])\s*)|\s*\)?\s*=>|\s+of\s|\s*:\s*Promise\b)`,
    "g",
  );
  const last = [...code.masked.slice(0, use.start).matchAll(binding)].findLast(
    ({ index }) => blockEnd(code, index) > use.start,
  );
  const call = last?.[1] ? operandFrom(code, last.index + last[0].length) : undefined;
  if (!call || call.end > use.start || code.masked[call.end - 1] !== ")") return undefined;
  if (!/^\s*([;,)}]|$)/.test(after(code, call.end))) return undefined;
  const asPromise = new RegExp(
    String.raw`\bawait\s+${name}(?![.(])|${name}\.(then|catch|finally)\b|\bPromise\.\w+\([^)]*${name}`,
  );
  return asPromise.test(code.masked.slice(call.end, blockEnd(code, call.end))) ? undefined : call;
}

/** Where the braces around `offset` close. */
function blockEnd({ masked }: Code, offset: number): number {
  for (let at = offset, depth = 0; at < masked.length; at++) {
    if (masked[at] === "{") depth++;
    else if (masked[at] === "}" && --depth < 0) return at;
  }
  return masked.length;
}
