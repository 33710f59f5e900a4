import type { Location } from "../report";
import type { Arrow, Instant, Lane, Mark, Region, Timeline } from "../views/timeline";

interface TraceEvent {
  ph: "M" | "X" | "s" | "f" | "C" | "i" | "b" | "e";
  name: string;
  cat?: string;
  tid?: number;
  ts?: number;
  dur?: number;
  id?: number;
  bp?: "e";
  s?: "t" | "p";
  args?: Record<string, string | number | undefined>;
}

type Point = Instant & { task: number };

const TIME_AXIS = "virtual time, plus one microsecond for every step";

/** Many steps share a virtual instant, so each is given a microsecond of its own. */
export function traceMicroseconds({ step, virtualMs }: Instant): number {
  return Math.round(virtualMs * 1000) + step;
}

/** Trace Event JSON, as Perfetto and chrome://tracing read. */
export function writeTraceEvents(timeline: Timeline): string {
  const { test, lanes, arrows, marks, regions, samples, returned, truncated } = timeline;
  const events: TraceEvent[] = [
    { ph: "M", name: "process_name", args: { name: test ?? "program" } },
    ...lanes.flatMap(laneEvents),
    ...arrows.flatMap(({ kind, from, to }: Arrow, index) => flowEvents(kind, index + 1, from, to)),
    ...racePairs(marks).flatMap(([first, second], index) =>
      flowEvents("race", arrows.length + index + 1, first, second),
    ),
    ...marks.map(markEvent),
    ...regions.flatMap(regionEvents),
    ...samples.flatMap((sample): TraceEvent[] => [
      { ph: "C", name: "tasks", ts: traceMicroseconds(sample), args: { alive: sample.tasks } },
      { ph: "C", name: "memory", ts: traceMicroseconds(sample), args: { bytes: sample.bytes } },
    ]),
  ];
  if (returned) events.push({ ph: "i", s: "p", name: "returned", ts: traceMicroseconds(returned) });
  // The sort is stable, so a span still comes before what begins with it.
  events.sort((a, b) => (a.ts ?? -1) - (b.ts ?? -1));
  const lines = events.map((event) => JSON.stringify({ pid: 1, tid: threadOf(0), ...event }));
  const about = JSON.stringify({ timeAxis: TIME_AXIS, truncated });
  return `{"displayTimeUnit":"ms","otherData":${about},"traceEvents":[\n${lines.join(",\n")}\n]}\n`;
}

/** The two accesses of each race, the earlier first. */
export function racePairs(marks: Mark[]): [Mark, Mark][] {
  const firsts = new Map<number, Mark>();
  const pairs: [Mark, Mark][] = [];
  for (const mark of marks) {
    if (mark.race === undefined) continue;
    const first = firsts.get(mark.race);
    if (first) pairs.push(first.step <= mark.step ? [first, mark] : [mark, first]);
    else firsts.set(mark.race, mark);
  }
  return pairs;
}

/** Perfetto takes thread 0 for the kernel's idle thread. */
function threadOf(task: number): number {
  return task + 1;
}

function argsOf({ step, virtualMs }: Instant, location?: Location): TraceEvent["args"] {
  return { step, virtualMs, line: location && `${location.file}:${location.line}` };
}

function laneEvents({ task, name, spans }: Lane, index: number): TraceEvent[] {
  const tid = threadOf(task);
  return [
    { ph: "M", name: "thread_name", tid, args: { name } },
    { ph: "M", name: "thread_sort_index", tid, args: { sort_index: index } },
    ...spans.map(({ state, reason, text, from, to, location }): TraceEvent => ({
      ph: "X",
      name: reason ? `${state}: ${reason}` : state,
      cat: state,
      tid,
      ts: traceMicroseconds(from),
      dur: traceMicroseconds(to) - traceMicroseconds(from),
      args: { ...argsOf(from, location), text },
    })),
  ];
}

/** A flow joins slices, not moments, so each end gets an empty slice to hold on to. */
function flowEvents(name: string, id: number, from: Point, to: Point): TraceEvent[] {
  const start = { name, cat: "flow", tid: threadOf(from.task), ts: traceMicroseconds(from) };
  const finish = { name, cat: "flow", tid: threadOf(to.task), ts: traceMicroseconds(to) };
  return [
    { ph: "X", ...start, dur: 0 },
    { ph: "s", ...start, id },
    { ph: "X", ...finish, dur: 0 },
    { ph: "f", ...finish, id, bp: "e" },
  ];
}

function markEvent(mark: Mark): TraceEvent {
  return {
    ph: "i",
    s: "t",
    name: mark.text,
    cat: mark.kind,
    tid: threadOf(mark.task),
    ts: traceMicroseconds(mark),
    args: argsOf(mark, mark.location),
  };
}

/** Asynchronous slices, because a region need not nest with a lane's spans. */
function regionEvents({ kind, name, task, from, to, partOf }: Region, index: number): TraceEvent[] {
  const common = { name, cat: kind, tid: threadOf(task), id: index + 1 };
  return [
    { ph: "b", ...common, ts: traceMicroseconds(from), args: { ...argsOf(from), task, partOf } },
    { ph: "e", ...common, ts: traceMicroseconds(to) },
  ];
}
