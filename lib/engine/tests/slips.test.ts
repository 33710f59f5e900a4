import { globSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readCode } from "../compile/slips/code";
import { syntaxSlips } from "../compile/slips/syntax-slips";
import { runMain, runner, runProgram } from "./run";

const SETUP = "const c = chan<number>(1), wg = new WaitGroup(), mu = new Mutex();\n";

describe("a slip is named at its line, with its cure", () => {
  test.for([
    ["c <- 1;", "compile", "`await c.send(1)`"],
    ["c<-1", "compile", "`await c.send(1)`"],
    ["c < -1;", "compile", "`await c.send(1)`"],
    ['await c <- "é" + f(1, 2);', "compile", '`await c.send("é" + f(1, 2))`'],
    ["wg.go(() => c <- 2 * n);", "compile", "`await c.send(2 * n)`"],
    ["const f = (out: SendChan<number>) => out <- 1;", "compile", "`await out.send(1)`"],
    ["this.jobs[0] <- { id: 1 };", "compile", "`await this.jobs[0].send({ id: 1 })`"],
    ["<-c;", "compile", "`await c.recv()`"],
    ["v := <-c", "compile", "`const v = await c.recv()`"],
    ["v, ok := <-c", "compile", "`const [v, ok] = await c.recvOk()`"],
    ["x = <-c;", "compile", "`await c.recv()`"],
    ["await <-c;", "compile", "`await c.recv()`"],
    ["let v; v <- c;", "compile", "`= await c.recv()`"],
    ["console.log(<-after(5));", "compile", "`await after(5).recv()`"],
    ["defer mu.Unlock()", "compile", "`try { … } finally { mu.unlock(); }`"],
    ["n := 1; n++", "compile", "`let n = 1`"],
    ["go work(1, c)", "compile", "`go(() => work(1, c))`"],
    ["go func() { work() }()", "compile", "`go(async () => { … })`"],
    ["d := make(chan int, 3)", "compile", "`const d = chan<number>(3)`"],
    ["for v := range c {}", "compile", "`for await (const v of c)`"],
    ["for _, v := range items {}", "compile", "`for (const v of items)`"],
    ["for i := 0; i < 3; i++ {\n}", "compile", "`for (let i = 0; i < 3; i++) {`"],
    ["if n > 1 {\n}", "compile", "`if (n > 1) {`"],
    ["select {\n}", "compile", "await select({"],
    ["var once sync.Once", "compile", "`const once = new Once()`"],
    ["m := &sync.Mutex{}", "compile", "`const m = new Mutex()`"],
    ["func double(n int) int {}", "compile", "function double(n: number)"],
    ["go(() => { await c.send(1); });", "compile", "Put `async` before the function"],
    ["go(() => { for await (const v of c); });", "compile", "Put `async` before the function"],
    ["wg.Wait();", "panic", "`await wg.wait()`"],
    ["wg.Add(1);", "panic", "`wg.add(…)`"],
    ["await c.receive();", "panic", "`c.recv()`"],
    ["for (const v of c) {}", "panic", "`for await (const v of c)`"],
    ["for (const v of after(1)) {}", "panic", "If that is a channel"],
    ['for (const m of []) { if m.name == "" { continue } }', "compile", '`if (m.name == "") {`'],
    ["for n < 3 { n++ }", "compile", "`while (n < 3) {`"],
    ["const g = sync.WaitGroup{}", "compile", "write `new WaitGroup()`."],
    ["await c.send(1); const [v, ok] = await c.recv();", "panic", "`await c.recvOk()`"],
    ["c.close(); const [v, ok] = await c.recv();", "panic", "`await c.recvOk()`"],
    ["const all = [{}]; for (const [i, m] of all);", "panic", "`all.entries()`"],
    ["for (const [i, m] of Array.of(1));", "panic", "If that is an array"],
    ["c.push(1);", "panic", "`await c.send(1)`"],
    ["c.forEach((n) => n);", "panic", "`for await (const n of c) { … }`"],
    ["await select({ r: c.recv() });", "panic", "`r: c`"],
    ["await select({\ns: c.send(1) });", "panic", "`s: sending(c, 1)`"],
    ["close(c);", "panic", "`c.close()`"],
    ["len(c);", "panic", "`c.length`"],
    ["const none = nil;", "panic", "`null`"],
    ["fmt.Println(1);", "panic", "`console.log`"],
    ["time.Sleep(5);", "panic", "`await sleep(…)`"],
    ["new sync.Mutex();", "panic", "`Mutex()`"],
    ["background();", "panic", '`import { background } from "go/context";`'],
    ["assert.equal(1, 1);", "panic", '`import * as assert from "go/assert";`'],
  ])("%s", async ([code, kind, cure]) => {
    const { findings } = await runMain(SETUP + code);
    expect(findings[0]).toMatchObject({ kind, locations: [{ line: 2 }] });
    expect(findings[0].message).toContain(cure);
  });

  test("a receive that opens a line, after one with no semicolon", async () => {
    const { findings } = await runMain(`${SETUP}go(() => c.send(1))\n<-c`);
    expect(findings).toMatchObject([{ kind: "compile", locations: [{ line: 3 }] }]);
    expect(findings[0].message).toContain("`await c.recv()`");
  });

  test("all of a file's syntax slips at once", async () => {
    const { findings } = await runMain("\na := 1\n// b := 2\ngo f()\ndefer g()");
    expect(findings.map(({ locations }) => locations[0].line)).toEqual([2, 4, 5]);
  });

  test.for([
    ['import { Mutex } from "go"; new Mutex();', '`import { Mutex } from "go/sync";`'],
    ['import { Mutex } from "sync";', 'Here that is "go/sync".'],
    ['import "fmt";', "console.log"],
    ["new Mutex();", '`import { Mutex } from "go/sync";`'],
  ])("%s", async ([code, cure]) => {
    const { findings } = await runProgram(`${code} export function main() {}`);
    expect(findings[0].message).toContain(cure);
  });
});

test("a missing import names a file of the project, and never a hidden one", async () => {
  const files = {
    "main.ts": "export function main() { total(); }",
    "lib/sums.ts": "export function total() {}",
  };
  const open = await runner.run({ files, entry: "main.ts" });
  expect(open.findings[0].message).toContain('`import { total } from "./lib/sums";`');
  const closed = await runner.run({ files, entry: "main.ts", hidden: ["lib/sums.ts"] });
  expect(closed.findings[0].message).toBe("panic: ReferenceError: total is not defined");
});

describe("right code is not accused", () => {
  test.for([
    "const a = -5; if (a <-1) console.log(a);",
    "let x = 1, y = 2; const less = x<-y; x<-y;",
    "const [x] = [1]; x <-1 && console.log(x); x <-1 ? 1 : 2;",
    "[1].filter((c) => c <-1); const n = c.length <-1;",
    "const n = 1, less = n\n<-n;",
    "const s = 'c <- 1; x := 2', t = `go f() ${1 <-1} defer g()`, r = /c <- 1/; // c <- 1",
    "const mine = { Wait() {} }; mine.Wait();",
    "function defer(f: () => void) { f(); } defer(() => {}); const nil = 0, len = () => nil; len();",
    "const d = chan<number[]>(1); await d.send([1, 2]); const [v, ok] = await d.recv();",
    "for (const [k, v] of new Map([[1, 2]])) { if (k) { [k].push(v); } }",
    "if (false) { close(c); wg.Wait(); }",
  ])("%s", async (code) => {
    expect((await runMain(SETUP + code)).findings).toEqual([]);
  });

  test.for([
    ["const mine = { Wait() {} }; mine.Wait(); mine.other();", "TypeError: not a function"],
    [
      "const d = chan(); d.close(); const [a, b] = await d.recv();",
      "TypeError: cannot read property 'Symbol.iterator' of undefined",
    ],
    ["count++;", "ReferenceError: count is not defined"],
  ])("nor is the panic of %s put down to a slip", async ([code, panic]) => {
    expect((await runMain(code)).findings[0].message).toBe(`panic: ${panic}`);
  });

  test("nor any line of the courses or the engine", () => {
    const paths = globSync("{content,lib/engine}/**/*.ts").filter(
      (path) => !/generated/.test(path),
    );
    expect(paths.length).toBeGreaterThan(500);
    const accused = paths.flatMap((path) => {
      const code = readCode(path, readFileSync(path, "utf8"));
      return syntaxSlips(code).map(({ start, end }) => `${path}: ${code.text.slice(start, end)}`);
    });
    expect(accused).toEqual([]);
  });
});
