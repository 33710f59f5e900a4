import { afterAll, expect, test } from "vitest";
import { snippetEmbed, snippetJob } from "@/lib/content/snippet";
import { createPool } from "@/lib/runner/node/pool";
import { drawSnippet } from "./snippet-drawing";

const engine = createPool({ size: 1 });
afterAll(() => engine.close());

function draw(meta: string, code: string) {
  return drawSnippet(engine, { embed: snippetEmbed(meta)!, job: snippetJob(code, meta)! });
}

const ORDERED_BY_LUCK = `import { go, chan } from "go";
export async function main() {
  const names = chan<string>();
  go(() => names.send("first"));
  go(() => names.send("second"));
  const order = [await names.recv(), await names.recv()];
  if (order[0] !== "first") throw new Error("overtaken");
}`;

test("a timeline is of the schedule that fails, and else of the first", async () => {
  const failures = async (meta: string) => {
    const drawing = await draw(meta, ORDERED_BY_LUCK);
    const marks = "timeline" in drawing ? drawing.timeline.marks : [];
    return [drawing.finding?.kind, marks.filter(({ kind }) => kind === "failure").length];
  };
  expect(await failures("run timeline")).toEqual(["panic", 1]);
  expect(await failures("run timeline schedules=1")).toEqual([undefined, 0]);
});

test("a flame graph is of the first test, or of the benchmarks if they are run", async () => {
  const code = `import { benchmark, test } from "go/testing";
function tested() { return [1, 2].length; }
function measured() { return [3, 4].length; }
test("it works", () => tested());
benchmark("it is quick", (b) => { while (b.loop()) measured(); });`;
  const functions = async (meta: string) => {
    const drawing = await draw(meta, code);
    const names = "profile" in drawing ? drawing.profile.frames.map(({ name }) => name) : [];
    return names.filter((name) => /^(tested|measured)$/.test(name));
  };
  expect(await functions("run flame")).toEqual(["tested"]);
  expect(await functions("run flame bench")).toEqual(["measured"]);
});
