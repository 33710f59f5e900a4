import * as fc from "fast-check";
import { expect, test } from "vitest";
import { callGraph } from "@/lib/engine/formats/call-graph";
import { profileOf } from "@/lib/engine/formats/fixtures/planted";
import { flameTree } from "@/lib/engine/formats/flame-tree";
import { flameBoxes, neighbour } from "./flame-layout";
import { layOutGraph } from "./graph-layout";
import { lineCosts } from "./line-costs";
import { shortName } from "./measure";

const PROFILE = profileOf({
  "main:1": 10,
  "main:1 a:5 b:9": 60,
  "main:1 a:6": 20,
  "main:2 c:12": 10,
});

test("zooming a flame graph widens a call and keeps its callers", () => {
  const root = flameTree(PROFILE, 0);
  const a = root.children[0].children[0];
  const earlier = flameTree(profileOf({ "main:1 a:5": 7 }), 0);
  expect(flameBoxes(root).find(({ node }) => node.name === "c")).toMatchObject({
    left: 0.8,
    width: 0.1,
  });
  expect(
    flameBoxes(a, earlier).map((box) => [box.node.name, box.width, box.earlier?.total]),
  ).toEqual([
    ["all", 1, 7],
    ["main", 1, 7],
    ["a", 1, 7],
    ["b", 0.75, undefined],
  ]);
  const keys = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
  expect(keys.map((key) => neighbour(a, key)?.name)).toEqual(["main", "b", "a", "c"]);
});

test("a line's label tells its own cost from that of its calls", () => {
  const costs = lineCosts({ profile: PROFILE, type: 0, total: 100 });
  expect(costs.find(({ line }) => line === 1)).toMatchObject({
    share: 0.1,
    label: "10 steps, 10.0% + 80.0% in calls",
  });
  expect(costs.find(({ line }) => line === 2)).toMatchObject({ share: 0, label: "10.0% in calls" });
});

test("any tangle of calls can be laid out", async () => {
  const stack = fc
    .array(fc.nat(11), { minLength: 1, maxLength: 6 })
    .map((calls) => calls.map((call) => `f${call}:1`).join(" "));
  await fc.assert(
    fc.property(fc.dictionary(stack, fc.integer({ min: 1, max: 99 }), { minKeys: 1 }), (stacks) => {
      const { boxes, arrows, width } = layOutGraph(callGraph(profileOf(stacks), 0, 10), () => "1");
      expect(boxes.every((box) => box.left >= 0 && box.left + box.width <= width)).toBe(true);
      expect(arrows.map(({ path }) => path).join()).not.toContain("NaN");
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("only an import path is cut from a name", () => {
  expect(shortName("github.com/a/b/store.(*DB).Get")).toBe("store.(*DB).Get");
  expect(shortName("TestCart/empty cart")).toBe("TestCart/empty cart");
});
