import { expect, test } from "vitest";
import { formatCode } from "./format-code";

test("formatting leaves a send as it was written, to be named when it is run", async () => {
  expect(await formatCode("if(x<-y){\nc <- 1}")).toEqual({
    text: "if (x < -y) {\n  c <- 1;\n}\n",
  });
});

test("code that does not parse gives the line, and any slip on it", async () => {
  expect(await formatCode("f();\nn := 1")).toEqual({
    problem: expect.stringMatching(/line 2 has a syntax error.*`const n = 1`/),
  });
});
