import * as fc from "fast-check";
import { expect, test } from "vitest";
import { highlightTypeScript } from "./highlight-typescript";

const coloured = (code: string) =>
  highlightTypeScript(code)
    .flat()
    .flatMap(([text, kind]) => (kind ? `${kind} ${text}` : []));

test.each([
  [
    "const format = chan<Job>(12);",
    ["keyword const", "function chan", "function Job", "constant 12"],
  ],
  ['log("a // b"); // "c"', ["function log", 'string "a // b"', 'comment // "c"']],
  ["/* a\nb */ x1", ["comment /* a", "comment b */"]],
  ["a / b / c", []],
  ['x = /["/]/g; y', ['string /["/]/g']],
  ["next.case, ...this", ["keyword this"]],
  ['"open\nlet éa', ['string "open', "keyword let"]],
])("%j", (code, expected) => expect(coloured(code)).toEqual(expected));

test("no text is lost, whatever is typed", async () => {
  const piece = fc.constantFrom(..."/*\"'`\\\n\r ([=.1aA🍵", "if");
  await fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (code) => {
      const lines = highlightTypeScript(code).map((tokens) =>
        tokens.map(([text]) => text).join(""),
      );
      expect(lines).toEqual(code.split("\n"));
    }),
  );
});
