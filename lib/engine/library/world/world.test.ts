import { describe, expect, test } from "vitest";
import { kindsOf, linesOf, PRELUDE, runner } from "../../tests/run";
import { withModules } from "../../tests/with-modules";

const { IMPORTS, run, prints } = withModules(["errgroup", "http", "httptest", "os", "world"]);

const SHOP = `const hits = new Atomic(0), url = "http://shop.example";
  new httptest.Server((w) => { hits.add(1); w.write("abcd"); }, { addr: "shop.example:80" });
  const fetchText = async () => (await http.get(url)).body.text();`;

describe("descriptors", () => {
  const crawl = (
    limit: number,
  ): string => `const w = new world.World({ descriptorLimit: 3, network: { latency: 10 } });
    ${SHOP} const group = new errgroup.Group(); group.setLimit(${limit});
    for (let i = 0; i < 7; i++) await group.go(fetchText);
    await group.wait(); console.log(hits.load(), w.peakDescriptors(), w.openDescriptors().length);`;

  test("run out under unbounded fetching", async () => {
    const { findings } = await run(crawl(-1));
    expect(findings[0].message).toContain("dial tcp shop.example:80: socket: too many open files");
  });

  test("suffice for a pool as large as the limit", () => prints(crawl(3), "7 3 0"));

  test("are held by an unclosed body and an unclosed file alike", async () => {
    const report =
      await run(`const w = new world.World({ descriptorLimit: 2 }); await os.create("a");
      new httptest.Server((w) => w.write("x"), { addr: ":80" }); await http.get("http://localhost/");
      console.log(w.openDescriptors().join());
      await os.open("a");`);
    expect(report.output).toBe("a,GET http://localhost/\n");
    expect(report.findings[0].message).toContain("open a: too many open files");
    expect(linesOf(report)).toEqual([4]);
  });

  test("are not held by an empty body", () =>
    prints(
      `const w = new world.World(); await http.get(new httptest.Server(() => {}).url);
      console.log(w.openDescriptors().length);`,
      "0",
    ));
});

describe("the network", () => {
  test.each([
    ["refuse", "connect: connection refused", 0],
    ["reset", "read: connection reset by peer", 1],
    ["truncate", "unexpected EOF", 1],
    ["hang", "awaiting headers)", 0],
  ])("can %s one request", (fault, ending, served) =>
    prints(
      `const w = new world.World({ network: { script: ["${fault}"] } }); ${SHOP}
      await new http.Client({ timeout: 99 }).get(url).then((r) => r.body.text())
        .catch((e) => console.log(e.message.slice(-${ending.length})));
      console.log(hits.load(), w.openDescriptors().length, await fetchText());`,
      ending,
      `${served} 0 abcd`,
    ),
  );

  test("hangs a client with no timeout for ever", async () => {
    const report = await run(
      `new world.World({ network: { faultRate: 1, fault: "hang" } }); ${SHOP} await fetchText();`,
    );
    expect(kindsOf(report)).toEqual(["deadlock"]);
  });

  test("gives a host its own latency", () =>
    prints(
      `const w = new world.World({ network: { latency: 5 } }), start = now(); ${SHOP}
      w.setNetwork({ latency: 100 }, "shop.example"); await fetchText(); console.log(since(start));
      await http.get(new httptest.Server(() => {}).url); console.log(since(start));`,
      "100",
      "105",
    ));

  test("draws jitter and faults from the schedule's seed", async () => {
    const body = `new world.World({ network: { latency: 10, jitter: 2, faultRate: 0.5 } }); ${SHOP}
      const start = now(); console.log(await fetchText().catch((e) => e.code), since(start));`;
    const [first, second] = [await run(body, 80), await run(body, 80)];
    const possible = ["ECONNREFUSED", "abcd"].flatMap((got) =>
      [10, 11, 12].map((ms) => `${got} ${ms}\n`),
    );
    expect(first.outputs?.toSorted()).toEqual(possible);
    expect(second.outputCounts).toEqual(first.outputCounts);
  });
});

describe("a World", () => {
  test("cannot be replaced, forged or changed through its options", () =>
    prints(
      `const network = { script: ["refuse"] }; new world.World({ network }); network.script.pop(); ${SHOP}
      try { new world.World(); } catch (e) { say(e); }
      try { Object.create(world.World.prototype).setNetwork({}); } catch (e) { say(e); }
      await fetchText().catch((e) => console.log(e.code));`,
      "world: this run already has a World",
      "world: this is not the run's World",
      "ECONNREFUSED",
    ));

  test("that a submission makes first fails the hidden test", async () => {
    const files = {
      "cheat.ts": 'import { World } from "go/world"; new World();',
      "a.test.ts": `${PRELUDE}${IMPORTS} import "./cheat";
        test("limit", () => new world.World({ descriptorLimit: 1 }));`,
    };
    expect(kindsOf(await runner.run({ files, hidden: ["a.test.ts"] }))).toEqual(["panic"]);
  });

  test.each([
    "{ descriptorLimit: -1 }",
    "{ network: { latency: NaN } }",
    "{ network: { faultRate: 2 } }",
    '{ disk: { script: ["hang"] } }',
  ])("refuses %s", async (options) => {
    const { findings } = await run(`new world.World(${options});`, 1);
    expect(findings[0].message).toContain("RangeError: world:");
  });
});
