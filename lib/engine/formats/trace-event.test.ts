import { expect, test } from "vitest";
import type { Instant, Timeline } from "../views/timeline";
import { writeTraceEvents } from "./trace-event";

const at = (step: number, virtualMs = 0): Instant => ({ step, virtualMs });

const TIMELINE: Timeline = {
  end: at(9, 5),
  lanes: [
    {
      task: 0,
      name: "main",
      spans: [
        { state: "running", from: at(0), to: at(3) },
        {
          state: "blocked",
          reason: "sleep",
          from: at(3),
          to: at(7, 5),
          location: { file: "main.ts", line: 4 },
        },
      ],
    },
    { task: 1, name: 'a "worker"\n', spans: [{ state: "running", from: at(3), to: at(7) }] },
  ],
  arrows: [{ kind: "start", from: { ...at(2), task: 0 }, to: { ...at(3), task: 1 } }],
  marks: [
    { kind: "race", race: 0, task: 1, text: "writes `n`", ...at(5) },
    { kind: "race", race: 0, task: 0, text: "reads `n`", ...at(1) },
  ],
  regions: [{ kind: "region", name: "load", task: 0, from: at(1), to: at(8, 5) }],
  samples: [{ ...at(3), tasks: 2, bytes: 640 }],
  truncated: false,
};

const events: Record<string, unknown>[] = JSON.parse(writeTraceEvents(TIMELINE)).traceEvents;

function fields(phases: string, ...names: string[]): unknown[][] {
  return events
    .filter(({ ph }) => phases.includes(String(ph)))
    .map((event) => names.map((name) => event[name]));
}

test("a task is a named thread", () => {
  expect(fields("M", "name", "tid", "args")).toContainEqual([
    "thread_name",
    2,
    { name: 'a "worker"\n' },
  ]);
});

test("a slice lasts its virtual time and a microsecond for each step", () => {
  const slices = fields("X", "name", "ts", "dur", "args");
  expect(slices).toContainEqual(["running", 0, 3, at(0)]);
  expect(slices).toContainEqual(["blocked: sleep", 3, 5004, { ...at(3), line: "main.ts:4" }]);
});

test("arrows and races are flows that go forwards, each end after a slice to hold on to", () => {
  expect(fields("sf", "ph", "name", "id", "tid", "ts")).toEqual([
    ["s", "race", 2, 1, 1],
    ["s", "start", 1, 1, 2],
    ["f", "start", 1, 2, 3],
    ["f", "race", 2, 2, 5],
  ]);
  events.forEach(({ ph, tid, ts }, index) => {
    if (ph === "s" || ph === "f") expect(events[index - 1]).toMatchObject({ ph: "X", tid, ts });
  });
});

test("samples are counters, marks are instants and regions are asynchronous slices", () => {
  expect(fields("C", "name", "args")).toEqual([
    ["tasks", { alive: 2 }],
    ["memory", { bytes: 640 }],
  ]);
  expect(fields("i", "name", "ts")).toEqual([
    ["reads `n`", 1],
    ["writes `n`", 5],
  ]);
  expect(fields("be", "ph", "name", "ts")).toEqual([
    ["b", "load", 1],
    ["e", "load", 5008],
  ]);
});
