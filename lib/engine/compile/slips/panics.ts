import type { Files } from "../../job";
import type { Location } from "../../report";
import { before, type Code, type Line, linesOf, readCode, type Span } from "./code";
import { declares, declaresArray, declaresChannel, lowerFirst } from "./go-spelling";
import { channelLoopSlip, unknownMemberSlip, unknownNameSlip } from "./name-slips";
import { arrayMethodSlip, entriesSlip, receivePairSlip, selectCaseSlip } from "./shape-slips";
import type { Slip } from "./slip";

const PANIC =
  /^panic: (?:ReferenceError: ([\w$]+) is not defined$|TypeError: (not a function|value is not iterable|cannot read property 'Symbol\.iterator' of undefined)$|(?:\w+: )?select case "(\w+)" must be a channel)/;

/**
 * The slip that caused a panic, if one did. These are left to panic, and not refused when they are
 * compiled, since a program in which one is never reached has always run.
 */
export function slipBehind(panic: string, at: Location, files: Files): Slip | undefined {
  const [, name, typeError, selectCase] = PANIC.exec(panic) ?? [];
  if (!(name || typeError || selectCase) || !Object.hasOwn(files, at.file)) return undefined;
  const code = readCode(at.file, files[at.file]);
  const lines = linesOf(code).slice(at.line - 1);
  if (lines.length === 0) return undefined;
  if (name) {
    // The panic's line is the first of a statement that may have several.
    const use = new RegExp(`(?<![\\w$]|[^.]\\.)${name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
    const line = lines.find(({ masked }) => masked.search(use) >= 0);
    return line && unknownNameSlip(code, spansOf(use, line)[0], files);
  }
  if (selectCase) {
    const key = new RegExp(String.raw`(?<![\w$.])${selectCase}(?=\s*:)`, "g");
    const line = lines.find(({ masked }) => masked.search(key) >= 0);
    return line && selectCaseSlip(code, spansOf(key, line)[0]);
  }
  if (typeError === "not a function")
    return channelMethodSlip(code, lines[0]) ?? methodSlip(code, lines[0], files);
  const brackets = spansOf(/\[/g, lines[0]);
  const received = brackets.map(({ start }) => receivePairSlip(code, start)).find(Boolean);
  if (received || typeError !== "value is not iterable") return received;
  return indexSlip(code, brackets) ?? loopSlip(code, lines[0], files);
}

/** As with `loopSlip`, only a declaration shows that the loop is over an array. */
function indexSlip(code: Code, brackets: Span[]): Slip | undefined {
  const slip = brackets.map(({ start }) => entriesSlip(code, start)).find(Boolean);
  if (!slip) return undefined;
  const name = code.text.slice(slip.start, slip.end).split(".").at(-1)!;
  if (declaresChannel(code.masked, name)) return undefined;
  if (declaresArray(code.masked, name)) return slip;
  return { ...slip, message: `If that is an array: ${lowerFirst(slip.message)}` };
}

function channelMethodSlip(code: Code, line: Line): Slip | undefined {
  return spansOf(/(?<=[\w$]\.)\w+(?=\()/g, line)
    .filter(({ start }) => {
      const name = /([\w$]+)\.$/.exec(before(code, start))![1];
      return declaresChannel(code.masked, name) && !declaresArray(code.masked, name);
    })
    .map((span) => arrayMethodSlip(code, span))
    .find(Boolean);
}

/** The panic does not say what the value was, so the cure is hedged unless a declaration does. */
function loopSlip(code: Code, line: Line, files: Files): Slip | undefined {
  const slip = channelLoopSlip(code, line.start);
  if (!slip) return undefined;
  const name = /([\w$]+)\s*\)$/.exec(code.masked.slice(slip.start, slip.end))?.[1];
  if (name && declaresChannel(code.masked, name)) return slip;
  if (!Object.values(files).some((text) => /\bchan\b|Chan<|Ticker/.test(text))) return undefined;
  return { ...slip, message: `If that is a channel: ${lowerFirst(slip.message)}` };
}

/** The panic does not say which call it was, so a method that the student has written is let be. */
function methodSlip(code: Code, line: Line, files: Files): Slip | undefined {
  const sources = Object.entries(files).map(([path, text]) => readCode(path, text).masked);
  return spansOf(/(?<=\.)\w+(?=\()/g, line)
    .filter(
      ({ start, end }) => !sources.some((each) => declares(each, code.text.slice(start, end))),
    )
    .map((span) => unknownMemberSlip(code, span))
    .find(Boolean);
}

function spansOf(pattern: RegExp, { masked, start }: Line): Span[] {
  return [...masked.matchAll(pattern)].map(({ index, 0: text }) => ({
    start: start + index,
    end: start + index + text.length,
  }));
}
