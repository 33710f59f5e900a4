/** The slips that are right syntax. Each function is asked only about a place that has an error. */
import type { Files } from "../../job";
import { API_MEMBERS, API_VALUES, BLOCKING, WHOLE_MODULES } from "./api-names";
import { after, before, closerOf, type Code, OPERAND, type Span } from "./code";
import { basicType, lowerFirst } from "./go-spelling";
import {
  API_IMPORTS,
  type Importable,
  importablesFor,
  importLine,
  lacking,
  moduleForPackage,
} from "./importable";
import { replacing, type Slip, slipOf } from "./slip";
import { SLIPS } from "./table";

const MILLISECONDS = new Map([
  ["Microsecond", "0.001"],
  ["Millisecond", "1"],
  ["Second", "1000"],
  ["Minute", "60_000"],
  ["Hour", "3_600_000"],
]);

const OTHER_NAMES = new Map([
  ["Errorf", "error"],
  ["Fatalf", "fatal"],
  ["Logf", "log"],
  ["Skipf", "skip"],
  ["receive", "recv"],
  ["Receive", "recv"],
]);

const RECEIVER = new RegExp(String.raw`(\bawait\s+)?(?<![\w$.])(${OPERAND})\.$`);
const ONE_OPERAND = new RegExp(`^${OPERAND}$`);

/** For a name that nothing declares. `files` are those that the student can see. */
export function unknownNameSlip(code: Code, span: Span, files: Files): Slip | undefined {
  const name = code.text.slice(span.start, span.end);
  const found = importablesFor(code.path, files).filter((each) => each.name === name);
  if (found[0]?.module.startsWith(".")) return missingImport(span, found);
  const member = /^\.([\w$]+)/.exec(after(code, span.end))?.[1];
  const habit = member
    ? packageSlip(code, { start: span.start, end: span.end + 1 + member.length }, name, member)
    : builtInSlip(code, span, name);
  if (habit) return habit;
  // A stray `count` or `error` is likelier the student's own than the API's function of that name.
  const isBare = /^[a-z]/.test(name) && !/^\s*[(<]/.test(after(code, span.end));
  const likely = found.filter(({ module }) => !isBare || module === "go" || module === "go/time");
  return likely.length > 0 ? missingImport(span, likely) : undefined;
}

function missingImport({ start, end }: Span, choices: Importable[]): Slip {
  const [first, ...others] = choices;
  const elsewhere = others.map(({ module }) => `"${module}"`).join(" and ");
  return {
    id: "import",
    start,
    end,
    message:
      `\`${first.name}\` is not imported: add \`${importLine(first)}\` at the top of the file.` +
      (elsewhere && ` There is one in ${elsewhere} too.`),
    fixes: choices.map((needs) => ({
      title: `Import ${needs.name} from "${needs.module}"`,
      needs,
    })),
  };
}

function builtInSlip(code: Code, span: Span, name: string): Slip | undefined {
  const close = code.masked[span.end] === "(" ? closerOf(code, span.end) : undefined;
  if (/^Chan(nel)?$/.test(name) && /\bnew $/.test(before(code, span.start))) {
    const replaces = { start: span.start - "new ".length, end: span.end };
    const needs = lacking(code, "chan", "go");
    return slipOf("makeChannel", span, { write: "chan<T>()", replaces, inFull: "chan", needs });
  }
  if (close === undefined) {
    if (name === "nil") return replacing("nil", span, "null");
    const type = /[:<]\s*$/.test(before(code, span.start)) && name !== "error" && basicType(name);
    return type ? replacing("basicType", span, type) : undefined;
  }
  const call = { start: span.start, end: close + 1 };
  const argument = code.text.slice(span.end + 1, close).trim();
  const subject = ONE_OPERAND.test(argument) ? argument : `(${argument})`;
  switch (name) {
    case "close":
      return replacing("close", call, `${subject}.close()`);
    case "len":
      return replacing("len", call, `${subject}.length`);
    case "cap":
      return replacing("len", call, `${subject}.capacity`);
    case "panic":
      return replacing("panic", call, `throw new Error(${argument})`);
    case "print":
    case "println":
      return replacing("print", span, "console.log");
    case "recover":
      return slipOf("panic", span);
    case "append":
    case "make":
    case "defer":
    case "range":
      return slipOf(name, span);
    case "describe":
    case "it":
    case "expect":
      return slipOf("otherTests", span, { needs: lacking(code, "test", "go/testing") });
  }
  return undefined;
}

/** For `time.Sleep` and the like, where nothing is called `time`. */
function packageSlip(code: Code, span: Span, owner: string, member: string): Slip | undefined {
  const name = `${owner}.${member}`;
  if (/^(fmt|log)\.Print/i.test(name)) return replacing("print", span, "console.log");
  if (name.startsWith("fmt.Sprint")) return slipOf("sprintf", span);
  if (name === "fmt.Errorf" || name === "errors.New") return slipOf("error", span);
  if (owner === "time" && MILLISECONDS.has(member))
    return replacing("duration", span, MILLISECONDS.get(member)!);
  if (owner === "atomic" && member !== "Atomic")
    return slipOf("atomic", span, { needs: lacking(code, "Atomic", "go/atomic") });

  const module = moduleForPackage(owner);
  const spellings = [member, lowerFirst(member), member.replace(/^New/, ""), `Sync${member}`];
  const found = spellings
    .map((each) => API_IMPORTS.find((api) => api.module === module && api.name === each))
    .find(Boolean);
  if (!found) return undefined;
  if (WHOLE_MODULES.includes(found.module))
    return missingImport(span, [{ name: owner, module: found.module, kind: "namespace" }]);

  const lead = before(code, span.start);
  const isCalled = /^\s*\(/.test(after(code, span.end));
  const isClass = /^[A-Z]/.test(found.name) && isCalled && !/\bnew\s+$/.test(lead);
  const waits = BLOCKING.includes(found.name) && isCalled && !/\bawait\s+$/.test(lead);
  const inFull = `${isClass ? "new " : waits ? "await " : ""}${found.name}`;
  const write = isCalled ? `${inFull}(${code.masked[span.end + 1] === ")" ? "" : "…"})` : inFull;
  const needs = lacking(code, found.name, found.module);
  return slipOf("qualified", span, { write, replaces: span, inFull, needs });
}

/** For a member that its object lacks, such as the `Wait` of `wg.Wait()`. */
export function unknownMemberSlip(code: Code, span: Span): Slip | undefined {
  const name = code.text.slice(span.start, span.end);
  const receiver = RECEIVER.exec(before(code, span.start));
  const owner = receiver?.[2] ?? "";
  const whole = { start: span.start - (receiver ? owner.length + 1 : 0), end: span.end };
  if (owner === "time" && MILLISECONDS.has(name))
    return replacing("duration", whole, MILLISECONDS.get(name)!);

  const right = OTHER_NAMES.get(name) ?? lowerFirst(name);
  const exported = API_VALUES[moduleForPackage(owner) ?? ""] ?? [];
  if (right === name || ![...API_MEMBERS, ...exported].includes(right)) return undefined;
  const waits = BLOCKING.includes(right) && receiver && !receiver[1];
  const inFull = `${waits ? "await " : ""}${code.text.slice(whole.start, span.start)}${right}`;
  const call = /^\(\)?/.exec(after(code, span.end))?.[0] ?? "";
  const write = inFull + (call === "(" ? "(…)" : call);
  const id = OTHER_NAMES.has(name) ? "otherMethod" : "method";
  return slipOf(id, span, { write, replaces: whole, inFull });
}

/** For a `for…of` on the line of `offset`, over what cannot be iterated. */
export function channelLoopSlip(code: Code, offset: number): Slip | undefined {
  const lineStart = offset - before(code, offset).length;
  const head = /\bfor\s*(?=\([^;]*\sof\s)/.exec(after(code, lineStart));
  if (!head) return undefined;
  const start = lineStart + head.index;
  const close = closerOf(code, start + head[0].length);
  if (close === undefined) return undefined;
  const write = `for await ${code.text.slice(start + head[0].length, close + 1)}`;
  return replacing("channelLoop", { start, end: close + 1 }, write);
}

/** For an `await` in a function that is not async. */
export function asyncSlip({ start, end }: Span): Slip {
  const { problem, more } = SLIPS.async;
  return { id: "async", start, end, message: `${problem}. ${more}`, fixes: [] };
}

/** What to add to the error for an import of a module that is not there. */
export function moduleAdvice(wanted: string): string | undefined {
  const module = moduleForPackage(wanted);
  if (module && module !== wanted) return `Here that is "${module}".`;
  const { problem, right } = SLIPS.print;
  return /^(go\/)?(fmt|log)$/.test(wanted) ? `${problem}, as in \`${right}\`.` : undefined;
}

/** What to add to the error for an import of a name that a module of the API lacks. */
export function exportAdvice(name: string): string | undefined {
  const found = [name, lowerFirst(name)]
    .map((each) => API_IMPORTS.find((api) => api.name === each && api.kind === "value"))
    .find(Boolean);
  return found && `Write \`${importLine(found)}\`.`;
}
