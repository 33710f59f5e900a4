import { BUSY, ENDLESS, HELLO } from "./support/programs";
import { expect, test } from "./support/test";

const RUNAWAYS = [
  ["an endless loop", "timeout", ENDLESS],
  [
    "a memory bomb",
    "memory",
    "export function main() { const all = []; for (;;) all.push(new Uint8Array(5e6)); }",
  ],
  [
    "runaway recursion",
    "panic",
    "function down(n: number): number { return down(n + 1) + 1; }\nexport function main() { down(0); }",
  ],
  [
    "a flood of output",
    "limit",
    `export function main() { for (;;) console.log("flood".repeat(20)); }`,
  ],
  [
    "a flood of tasks",
    "limit",
    `import { chan, go } from "go";\nexport async function main() { const never = chan(); for (;;) go(() => never.recv()); }`,
  ],
];

test("each runaway program gets its finding, and the next run is unharmed", async ({ bench }) => {
  await bench.open("/playground");
  for (const [name, kind, code] of RUNAWAYS) {
    await test.step(name, async () => {
      await bench.write(code);
      expect(await bench.run()).toBe("fail");
      await expect(bench.finding(kind)).toBeVisible();

      await bench.write(HELLO);
      expect(await bench.run()).toBe("pass");
      await expect(bench.panel).toContainText("hello 42");
    });
  }
});

test("the page paints and answers while an endless loop runs", async ({ bench, page }) => {
  await bench.open("/playground");
  await bench.write(ENDLESS);
  const frames = page.evaluate(async () => {
    let during = 0;
    while (!document.querySelector("[data-verdict]")) {
      await new Promise(requestAnimationFrame);
      if (document.querySelector("[data-activity]")) during++;
    }
    return during;
  });
  await bench.run();
  // A run on the page's own thread would allow one frame at the most.
  expect(await frames).toBeGreaterThan(2);
});

test("schedules are counted as they run, and Stop ends the run", async ({ bench, page }) => {
  await bench.open("/playground");
  await page.getByLabel("Schedules").fill("100000");
  await bench.write(BUSY);
  await bench.button("Run").click();
  const activity = bench.root.locator("[data-activity]");
  await expect(activity).toContainText(/Running: [\d,]+ schedules/);
  await expect(activity).not.toHaveText(await activity.innerText());

  await bench.write(HELLO);
  await bench.button("Stop").click();
  await expect(bench.panel).toContainText("Stopped");
  await expect(activity).toBeHidden();

  await bench.button("Run").click();
  await expect(bench.panel).toContainText("hello 42");
});

test("a program has no way out of the sandbox, and its output stays text", async ({ bench }) => {
  await bench.open("/playground");
  await bench.write(`export function main() {
    const names = ["fetch", "process", "require", "XMLHttpRequest", "postMessage", "importScripts"];
    console.log("reachable:", names.filter((name) => name in globalThis).length);
    console.log('<img src="x" onerror="alert(1)">');
  }`);
  expect(await bench.run()).toBe("pass");
  await expect(bench.panel).toContainText("reachable: 0");
  await expect(bench.panel).toContainText('<img src="x" onerror="alert(1)">');
});
