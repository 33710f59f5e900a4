import { describe, expect, test } from "vitest";
import { kindsOf, linesOf } from "../../tests/run";
import { withModules } from "../../tests/with-modules";

const { run, prints } = withModules(["os", "world"]);

describe("files", () => {
  test("are read, written, appended to and sought in", () =>
    prints(
      `const f = await os.create("a"); await f.write("hello"); f.seek(1); await f.write("E");
      const tail = await os.openFile("/a", { append: true }); await tail.write("!"); tail.close();
      f.seek(0); console.log(await f.read(2), await f.text(), await f.read(1));
      await os.remove("a"); f.seek(-2, "end"); console.log(await f.text(), (await f.stat()).size);`,
      "hE llo! null",
      "o! 6",
    ));

  test("move with their directory, which lists them by name", () =>
    prints(
      `await os.mkdirAll("a/b"); for (const name of ["z", "c"]) await os.writeFile("a/" + name, name);
      await os.rename("a", "/tmp/d"); console.log((await os.readDir("/tmp/d/b/..")).map((e) => e.name + e.isDir).join());
      await os.removeAll("/tmp/d"); await os.removeAll("/tmp/d/x"); console.log((await os.readDir("/tmp")).length);`,
      "btrue,cfalse,zfalse",
      "0",
    ));

  test.each([
    ['os.readFile("x/y")', "open x/y: no such file or directory"],
    ['os.readFile("d")', "read d: is a directory"],
    ['os.create("d")', "open d: is a directory"],
    ['os.stat("d/f/g")', "stat d/f/g: not a directory"],
    ['os.mkdir("d")', "mkdir d: file exists"],
    ['os.mkdirAll("d/f/g")', "mkdir d/f: not a directory"],
    ['os.remove("d")', "remove d: directory not empty"],
    ['os.rename("x", "y")', "rename x y: no such file or directory"],
    ['os.rename("d", "d/e")', "rename d d/e: invalid argument"],
    ['os.openFile("d/f", { create: true, exclusive: true })', "open d/f: file exists"],
    ['(await os.open("d/f")).write("x")', "write d/f: bad file descriptor"],
    ['os.open("d/f").then((f) => (f.close(), f.text()))', "read d/f: file already closed"],
  ])("%s throws %s", (call, message) =>
    prints(
      `await os.mkdir("d"); await os.writeFile("d/f", ""); await ${call}.catch(say);`,
      message,
    ),
  );

  test.each(['os.writeFile("b", "x")', 'f.write("x")', 'os.remove("a")'])(
    "report %s with no await",
    async (call) => {
      const report = await run(`const f = await os.create("a");
      ${call};`);
      expect(kindsOf(report)).toEqual(["unawaited"]);
      expect(linesOf(report)).toEqual([2]);
    },
  );

  test("meet the disk's latency and faults, and leak nothing when they do", () =>
    prints(
      `const w = new world.World({ disk: { latency: 7, script: ["full", null, "io"] } }), start = now();
      await os.writeFile("a", "x").catch(say); await os.writeFile("a", "x"); await os.readFile("a").catch(say);
      await os.open("b").catch(() => {}); console.log(since(start), w.openDescriptors().length);`,
      "write a: no space left on device",
      "read a: input/output error",
      "21 0",
    ));
});

describe("tasks that share a file", () => {
  const outputs = async (body: string): Promise<string[] | undefined> =>
    (await run(body, 100)).outputs?.sort();

  test("can see it empty during writeFile, and never during a rename", async () => {
    const peek = (update: string): string => `await os.writeFile("a", "old");
      go(async () => { ${update} }); console.log(await os.readFile("a"));`;
    expect(await outputs(peek('await os.writeFile("a", "new");'))).toEqual([
      "\n",
      "new\n",
      "old\n",
    ]);
    expect(
      await outputs(peek('await os.writeFile("b", "new"); await os.rename("b", "a");')),
    ).not.toContain("\n");
  });

  test("can lose an update", async () => {
    expect(
      await outputs(`await os.writeFile("n", "0"); const wg = new WaitGroup();
      for (let i = 0; i < 2; i++) wg.go(async () => os.writeFile("n", "" + (Number(await os.readFile("n")) + 1)));
      await wg.wait(); console.log(await os.readFile("n"));`),
    ).toEqual(["1\n", "2\n"]);
  });

  test("are ordered by reading what was written", () =>
    prints(
      `let n = 0; go(async () => { n = 1; await os.writeFile("a", "x"); });
      await sleep(1); await os.readFile("a"); console.log(n);`,
      "1",
    ));

  test("are not ordered by both writing", async () => {
    const report = await run(`let n = 0; const f = await os.create("log");
      go(async () => { n++; await f.write("a"); });
      await sleep(1); await f.write("b"); n++;`);
    expect(kindsOf(report)).toEqual(["race"]);
    expect(linesOf(report)).toEqual([2, 3]);
  });
});
