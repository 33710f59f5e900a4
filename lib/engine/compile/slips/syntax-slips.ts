/** The slips that are syntax errors. No pattern here matches a line of right TypeScript. */
import { API_VALUES } from "./api-names";
import { receiveAt } from "./arrows";
import { closerOf, type Code, expressionEnd, type Line, linesOf, OPERAND, type Span } from "./code";
import { callFromGo, declaresChannel, typeFromGo } from "./go-spelling";
import { lacking, moduleForPackage } from "./importable";
import { replacing, type Slip, slipOf } from "./slip";

interface Match extends Span {
  code: Code;
  /** The groups, as the student wrote them. */
  parts: string[];
}

type Rule = [pattern: RegExp, describe: (match: Match) => Slip];

const STATEMENT = String.raw`(?=[a-z])(?<=^\s*|[;{})]\s*|=>\s*|\belse\s+)`;
/** A name that cannot go on from the word before it, as the `in` of `defer in options` does. */
const NAME = String.raw`(?!(?:in|of|as|satisfies|instanceof|extends|implements|from|is)\b)[A-Za-z_$]`;
const GO_TYPE = String.raw`(?:\[\]|\*)*(?:struct\{\}|[\w.]+)`;
const LITERAL = String.raw`&?((?:sync|errgroup)\.\w+|WaitGroup|(?:RW)?Mutex|Once)\{\}`;
const MAKE_CHANNEL = String.raw`make\(\s*chan\s+(${GO_TYPE})\s*(?:,\s*([^()]*(?:\([^()]*\))?))?\)`;

function pattern(text: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(text, ...parts), "d");
}

/** The first that matches names a line's slip. */
const RULES: Rule[] = [
  [pattern`${STATEMENT}select\s*\{`, (match) => slipOf("select", match)],
  [pattern`${STATEMENT}case\s[^:]*(?::=\s*|(?<=case\s+))<-`, (match) => slipOf("select", match)],
  [pattern`${STATEMENT}go\s+(?:func|(?:async\s+)?function|async)\s*\(([^()]*)\)[^{]*\{`, goFunc],
  [pattern`${STATEMENT}go\s+(?=${NAME})`, goCall],
  [pattern`${STATEMENT}defer\s+(?=${NAME})`, deferred],
  [
    pattern`${STATEMENT}for\s*\(?\s*(?:(?:const|let)\s+)?(?:([\w$]+)(?:\s*,\s*([\w$]+))?\s*(?::?=|\sof\s|\sin\s)\s*)?\brange\s+((?=${NAME})${OPERAND}|\d+)\s*\)?`,
    range,
  ],
  [pattern`${STATEMENT}for(?:\s+(?!(?:await|as|in)\b)(?=[\w$!])([^{]*?))?\s*\{`, loop],
  [
    pattern`${STATEMENT}(if|switch|while)\s+(?=[\w$!])(?!(?:as|in)\b)([^{]*?)\s*\{`,
    (match) => replacing("parentheses", match, `${match.parts[0]} (${match.parts[1]}) {`),
  ],
  [pattern`(?:(?<![\w$])([\w$]+)\s*:=\s*)?(?<![\w$.])${MAKE_CHANNEL}`, makeChannel],
  [pattern`(?<![\w$.])make\(\s*(?:\[\]\w|map\[\w+\]\w)`, (match) => slipOf("make", match)],
  [pattern`(<-\s*)?(?<![\w$.])chan(<-)?[ \t]+(?=${NAME})(${GO_TYPE})`, channelType],
  [
    pattern`(?=<-)(?<=^\s*|[=(,;:{[]\s*|=>\s*|<-\s*|\b(?:await|return)\s+)<-(?=\s*[A-Za-z_$])`,
    ({ code, start }) => receiveAt(code, start),
  ],
  [pattern`(?<![\w$])(?:(?:const|let|var)\s+)?([\w$]+)\s*:=\s*${LITERAL}`, literal],
  [pattern`(?=[&\w])(?<=[=(]\s*)()${LITERAL}`, literal],
  [pattern`(?<![\w$])([\w$]+(?:\s*,\s*[\w$]+)*)\s*:=\s*`, declaration],
  [pattern`${STATEMENT}var\s+([\w$]+)\s+(?=${NAME}|\[\])(${GO_TYPE})(?=\s*(?:;|$))`, variable],
  [pattern`${STATEMENT}func\s+(?:\([^()]*\)\s*)?(?=${NAME})([\w$]+)\s*\(`, func],
  [
    pattern`(?=func)(?<=[=(]\s*)func\s*\([^()]*\)\s*\{`,
    (match) => slipOf("func", match, { write: "async () => { … }" }),
  ],
  [pattern`${STATEMENT}type\s+[\w$]+\s+struct\b`, (match) => slipOf("struct", match)],
  [pattern`^package\s+\w+$`, (match) => slipOf("package", match)],
];

/** At most one a line, in order, and no more than `most`. */
export function syntaxSlips(code: Code, most = 100): Slip[] {
  const slips: Slip[] = [];
  let above = "";
  for (const line of linesOf(code)) {
    // A line that opens with `<-` may go on with a comparison from the line above.
    const goesOn = /^\s*<-/.test(line.masked) && /[\w$)\]!"'`+-]$/.test(above);
    const slip = line.masked && !goesOn && slipOn(code, line);
    if (slip && slips.push(slip) === most) break;
    above = line.masked || above;
  }
  return slips;
}

function slipOn(code: Code, { start: offset, masked }: Line): Slip | undefined {
  for (const [rule, describe] of RULES) {
    const found = rule.exec(masked);
    if (!found) continue;
    const [whole, ...groups] = [...found.indices!];
    const parts = groups.map((at) => (at ? code.text.slice(offset + at[0], offset + at[1]) : ""));
    return describe({ code, parts, start: offset + whole![0], end: offset + whole![1] });
  }
  return undefined;
}

function goFunc(match: Match): Slip {
  const { code, start, end, parts } = match;
  const close = closerOf(code, end - 1);
  const call =
    close && !parts[0].trim() && /^\}(\s*\(\s*\))?(?!\s*\()/.exec(code.masked.slice(close));
  return slipOf("goFunc", match, {
    write: "go(async () => { … })",
    needs: lacking(code, "go", "go"),
    ...(call && {
      replaces: { start, end: close + call[0].length },
      inFull: `go(async () => {${code.text.slice(end, close)}})`,
    }),
  });
}

function goCall({ code, start, end: from }: Match): Slip {
  const end = expressionEnd(code, from);
  const call = code.text.slice(from, end).replace(/^await\s+/, "");
  const write = call.endsWith(")") ? `go(() => ${call})` : `go(${call})`;
  return replacing("go", { start, end }, write, lacking(code, "go", "go"));
}

function deferred({ code, start, end: from }: Match): Slip {
  const end = expressionEnd(code, from);
  const call = callFromGo(code.text.slice(from, end), code.masked);
  const isLiteral = /^func\b/.test(call);
  const write = `try { … } finally { ${isLiteral ? "…" : `${call};`} }`;
  return slipOf("defer", { start, end: isLiteral ? from + "func".length : end }, { write });
}

function range(match: Match): Slip {
  const [first, second, over] = match.parts;
  const name = first || "_";
  const isChannel = declaresChannel(match.code.masked, over);
  const count = first || "i";
  if (/^\d+$/.test(over))
    return slipOf("range", match, {
      write: `for (let ${count} = 0; ${count} < ${over}; ${count}++)`,
    });
  // Without a type, one variable may be a channel's value, an index or a key.
  if (!isChannel && !second)
    return slipOf("range", match, { write: `for (const ${name} of ${over})` });
  const head = isChannel
    ? `for await (const ${name} of ${over})`
    : name === "_"
      ? `for (const ${second} of ${over})`
      : `for (const [${name}, ${second}] of ${over}.entries())`;
  const end = match.start + match.code.masked.slice(match.start, match.end).trimEnd().length;
  return replacing("range", { start: match.start, end }, head);
}

function loop(match: Match): Slip {
  const [head] = match.parts;
  const write = /;|\sof\s/.test(head)
    ? `for (${head.replace(/^([\w$]+)\s*:=/, "let $1 =")}) {`
    : `while (${head || "true"}) {`;
  return replacing("parentheses", match, write);
}

function makeChannel(match: Match): Slip {
  const [name, type, capacity] = match.parts;
  const write = `${name && `const ${name} = `}chan<${typeFromGo(type)}>(${capacity.trim()})`;
  return replacing("makeChannel", match, write, lacking(match.code, "chan", "go"));
}

function channelType(match: Match): Slip {
  const [receives, sends, type] = match.parts;
  const name = receives ? "RecvChan" : sends ? "SendChan" : "Chan";
  const needs = lacking(match.code, name, "go");
  return slipOf("channelType", match, { write: `${name}<${typeFromGo(type)}>`, needs });
}

function declaration(match: Match): Slip {
  const { code, start, parts } = match;
  const end = expressionEnd(code, match.end);
  const names = parts[0].split(/\s*,\s*/);
  const changes = names.some((name) =>
    new RegExp(
      String.raw`(?<![\w$.])${name.replaceAll("$", "\\$")}\s*(?:\+\+|--|[-+*/%]?=(?![=>]))`,
    ).test(code.masked.slice(end)),
  );
  const isDeclared = /\b(const|let|var)\s+$/.test(code.masked.slice(Math.max(0, start - 9), start));
  const keyword = isDeclared ? "" : changes ? "let " : "const ";
  const head = `${keyword}${names.length > 1 ? `[${names.join(", ")}]` : names[0]} = `;
  const isList = code.masked[end] === ",";
  const value = isList ? "[…]" : code.text.slice(match.end, end);
  return slipOf("declare", match, {
    write: head + (value.length < 50 && !/[`\n]/.test(value) ? value : "…"),
    ...(!isList && { replaces: { start, end: match.end }, inFull: head }),
  });
}

/** For `mu := sync.Mutex{}`. */
function literal(match: Match): Slip {
  const [name, goType] = match.parts;
  const [member, owner = "sync"] = goType.split(".").reverse();
  const write = `${name && `const ${name} = `}new ${member}()`;
  return replacing("literal", match, write, lacking(match.code, member, `go/${owner}`));
}

function variable(match: Match): Slip {
  const [name, goType] = match.parts;
  const [owner, member] = goType.split(".");
  const module = member && moduleForPackage(owner);
  if (module && API_VALUES[module].includes(member)) {
    const needs = lacking(match.code, member, module);
    return replacing("typedVariable", match, `const ${name} = new ${member}()`, needs);
  }
  const type = typeFromGo(goType);
  const zero = new Map([
    ["number", "0"],
    ["string", '""'],
    ["boolean", "false"],
  ]).get(type);
  if (zero) return replacing("typedVariable", match, `let ${name} = ${zero}`);
  if (type.endsWith("[]")) return replacing("typedVariable", match, `let ${name}: ${type} = []`);
  return slipOf("typedVariable", match, { write: `let ${name}: ${type} = …` });
}

function func(match: Match): Slip {
  const isMain = match.parts[0] === "main";
  return isMain
    ? slipOf("func", match, {
        write: "export async function main()",
        replaces: { start: match.start, end: match.end },
        inFull: "export async function main(",
      })
    : slipOf("func", match);
}
