import { expect, test } from "vitest";
import type { Span } from "../views/timeline";
import { callGraph } from "./call-graph";
import { costByLine, topFunctions } from "./costs";
import { difference } from "./difference";
import { profileOf } from "./fixtures/planted";
import { type FlameNode, flameTree } from "./flame-tree";
import { timeByState } from "./time-by-state";

const PROFILE = profileOf({
  "main:1": 1,
  "main:2 walk:10": 4,
  "main:2 walk:11 walk:11 walk:10": 8,
  "main:3 via:15 hot:20": 2,
  "main:3 via:15 hot:21": 30,
});

test("a recursive function counts once in cumulative cost, and has its costliest line", () => {
  expect(
    topFunctions(PROFILE, 0).map(({ name, flat, cumulative, line }) => [
      name,
      flat,
      cumulative,
      line,
    ]),
  ).toEqual([
    ["hot", 32, 32, 21],
    ["walk", 12, 12, 10],
    ["main", 1, 45, 1],
    ["via", 0, 32, 15],
  ]);
});

test("a line that calls itself counts once", () => {
  const lines = costByLine(PROFILE, 0);
  expect(lines[0]).toMatchObject({ line: 21, flat: 30 });
  expect(lines.find(({ line }) => line === 11)).toMatchObject({ flat: 0, cumulative: 8 });
});

test("the flame tree merges a function's lines, keeps recursion, and puts the widest first", () => {
  const text = ({ name, self, total, children }: FlameNode): string =>
    `${name} ${self}/${total}${children.length ? ` (${children.map(text).join(", ")})` : ""}`;
  expect(text(flameTree(PROFILE, 0))).toBe(
    "all 0/45 (main 1/45 (via 0/32 (hot 32/32), walk 4/12 (walk 0/8 (walk 8/8))))",
  );
});

test("the call graph bridges the functions that it leaves out", () => {
  const { nodes, edges, omitted } = callGraph(PROFILE, 0, 3);
  expect(omitted).toBe(1);
  expect(
    edges.map(({ caller, callee, value, indirect }) => [
      nodes[caller].name,
      nodes[callee].name,
      value,
      indirect,
    ]),
  ).toEqual([
    ["main", "hot", 32, true],
    ["main", "walk", 12, false],
    ["walk", "walk", 8, false],
  ]);
});

test("a difference matches functions whose lines have moved, and keeps those that are gone", () => {
  const changes = difference(profileOf({ "main:5 hot:40": 12, "main:6 fresh:50": 3 }), PROFILE, 0);
  expect(
    changes.map(({ name, earlierFlat, flat, line }) => [name, earlierFlat, flat, line]),
  ).toEqual([
    ["hot", 32, 12, 40],
    ["walk", 12, 0, 0],
    ["fresh", 0, 3, 50],
    ["main", 1, 0, 5],
    ["via", 0, 0, 0],
  ]);
});

test("a task's time is summed by state on either axis", () => {
  const moments = [
    [0, 0],
    [2, 0],
    [5, 0],
    [6, 40],
    [13, 40],
    [14, 50],
  ].map(([step, virtualMs]) => ({ step, virtualMs }));
  const states: Pick<Span, "state" | "reason">[] = [
    { state: "runnable" },
    { state: "running" },
    { state: "blocked", reason: "sleep" },
    { state: "runnable" },
    { state: "blocked", reason: "chan send" },
  ];
  const spans = states.map((state, at) => ({ ...state, from: moments[at], to: moments[at + 1] }));
  const lane = { task: 0, name: "main", spans };
  expect(timeByState(lane, "step")).toMatchObject({
    running: 3,
    runnable: 9,
    blocked: 2,
    worstLatency: 7,
  });
  expect(timeByState(lane, "virtualMs").reasons).toEqual([
    { reason: "sleep", time: 40 },
    { reason: "chan send", time: 10 },
  ]);
});
