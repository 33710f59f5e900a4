import { type T, test } from "go/testing";
import { brokenRule } from "./rules";
import { seeds } from "./seeds";
import { split } from "./split";
import { byteLength, isWhole } from "./utf8";

type Case = [text: string, limit: number, parts: string[]];

function fault(...[text, limit, parts]: Case): string | null {
  if (parts.join("") !== text)
    return "the parts do not join up to the text";
  if (parts.includes("")) return "a part is empty";
  if (parts.some((part) => byteLength(part) > limit))
    return "a part is over the limit";
  if (!parts.every(isWhole)) return "a character is cut in two";
  if (byteLength(text) <= limit && parts.length > 1)
    return "a text that fits is cut";
  return null;
}

function show(...[text, limit, parts]: Case): string {
  return `${JSON.stringify(parts)} for ${JSON.stringify(text)} with a limit of ${limit}`;
}

function judge(t: T, cases: Case[]): void {
  for (const [text, limit, parts] of cases) {
    const want = fault(text, limit, parts);
    const got = brokenRule(text, limit, [...parts]);
    if ((got === null) === (want === null)) continue;
    const shown = show(text, limit, parts);
    if (want) t.fatal(`brokenRule accepts ${shown}, but ${want}.`);
    t.fatal(
      `brokenRule says "${got}" of ${shown}, which keeps every rule.`,
    );
  }
}

test("the rules accept any right way to cut", (t) =>
  judge(t, [
    ["", 4, []],
    ["gate", 4, ["gate"]],
    ["😀", 4, ["😀"]],
    ["no power", 6, ["no ", "power"]],
    ["no power", 6, ["no pow", "er"]],
    ["no power", 6, ["n", "o", " p", "ower"]],
    ["ééé", 4, ["éé", "é"]],
    ["a😀世", 4, ["a", "😀", "世"]],
    ["     ", 4, ["    ", " "]],
  ]));

test("the rules notice text that is lost, added or moved", (t) =>
  judge(t, [
    ["gate", 4, []],
    ["no power", 6, ["no", "power"]],
    ["no power", 6, ["no ", " power"]],
    ["no power", 6, ["power", "no "]],
  ]));

test("the rules notice a part of the wrong size", (t) =>
  judge(t, [
    ["", 4, [""]],
    ["gateways", 4, ["gate", "ways", ""]],
    ["no power", 4, ["no ", "power"]],
    ["ééé ok", 5, ["ééé", " ok"]],
  ]));

test("the rules notice a cut that should not be there", (t) =>
  judge(t, [
    ["ok 😀 go", 8, ["ok \ud83d", "\ude00 go"]],
    ["no go", 9, ["no ", "go"]],
    ["café", 5, ["ca", "fé"]],
  ]));

test("split keeps the rules", (t) => {
  const inputs: [string, number][] = [
    ["", 4],
    ["gate", 4],
    ["a 😀", 6],
  ];
  // Each width of character, at each distance from the limit.
  for (const limit of [4, 7]) {
    for (const wide of ["é", "世", "😀"]) {
      for (let fill = 0; fill <= limit; fill++) {
        const word = "x".repeat(fill) + wide;
        inputs.push([word, limit], [` ${word} z`, limit]);
      }
    }
  }
  inputs.push(["boiler 2 at 140 °C 🔥 ".repeat(3), 40]);
  for (const [text, limit] of inputs) {
    const broken = fault(text, limit, split(text, limit));
    if (broken)
      t.fatal(
        `There is still an input for which ${broken}. Fuzz again to find it.`,
      );
  }
});

/** The splitter as it was before any repair. */
function original(text: string, limit: number): string[] {
  const parts: string[] = [];
  let part = "";
  for (let at = 0; at < text.length; at++) {
    const next = text[at];
    if (byteLength(part + next) > limit) {
      const cut = part.lastIndexOf(" ") + 1 || part.length;
      parts.push(part.slice(0, cut));
      part = part.slice(cut);
    }
    part += next;
  }
  if (part !== "") parts.push(part);
  return parts;
}

test("a seed would catch the old splitter if it came back", (t) => {
  const caught = seeds.some(
    ([text, limit]) =>
      limit >= 4 &&
      limit <= 16 &&
      isWhole(text) &&
      fault(text, limit, original(text, limit)),
  );
  if (!caught) {
    t.error(
      "The original split passes on every seed. Add an input that the fuzzer found to seeds.ts.",
    );
  }
});
