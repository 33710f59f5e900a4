import { expect, test } from "vitest";
import { asMarkdown, asPlainText } from "./marked-text";

test("marked code is quoted in plain text, and is all the Markdown that is kept", () => {
  expect(asPlainText("`<-` is `await c.send(1)`.")).toBe("'<-' is 'await c.send(1)'.");
  expect(asMarkdown("*a* `b[0]` [c](d) `")).toBe("\\*a\\* `b[0]` \\[c\\]\\(d\\) \\`");
});
