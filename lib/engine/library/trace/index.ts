import { type Context, withValue } from "go/context";
import { traceEvent } from "go/internal";
import { now } from "go/time";
import type * as Declared from "go/trace";

const TASK_KEY = Symbol("task");
const MAX_KEPT = 10_000;

const recorders = new Set<Declared.TraceEvent[]>();
let lastId = 0;

function emit(
  ctx: Context,
  phase: Declared.TraceEvent["phase"],
  kind: "task" | "region" | undefined,
  text: string,
  id?: number,
): void {
  const partOf = ctx.value(TASK_KEY) as string | undefined;
  traceEvent({ phase, kind, id, text, partOf });
  for (const events of recorders) {
    if (events.push({ at: now(), phase, text, task: partOf }) > 2 * MAX_KEPT)
      events.splice(0, MAX_KEPT);
  }
}

function begin(ctx: Context, kind: "task" | "region", name: string): () => void {
  const id = ++lastId;
  let open = true;
  emit(ctx, "begin", kind, `${name}`, id);
  return () => {
    if (open) emit(ctx, "end", kind, `${name}`, id);
    open = false;
  };
}

export const newTask: typeof Declared.newTask = (ctx, name) => [
  withValue(ctx, TASK_KEY, `${name}`),
  begin(ctx, "task", name),
];

export const startRegion: typeof Declared.startRegion = (ctx, name) => begin(ctx, "region", name);

export const withRegion: typeof Declared.withRegion = async <T>(
  ctx: Context,
  name: string,
  body: () => T,
): Promise<Awaited<T>> => {
  const end = startRegion(ctx, name);
  try {
    return await body();
  } finally {
    end();
  }
};

export const log: typeof Declared.log = (ctx, category, message) =>
  emit(ctx, "log", undefined, `${category}: ${message}`);

export class FlightRecorder implements Declared.FlightRecorder {
  readonly #events: Declared.TraceEvent[] = [];
  readonly #window: number;

  constructor(window: number) {
    if (!(window >= 0))
      throw new RangeError("a FlightRecorder takes how many milliseconds to keep");
    this.#window = window;
  }

  start(): void {
    recorders.add(this.#events);
  }

  stop(): void {
    recorders.delete(this.#events);
    this.#events.length = 0;
  }

  snapshot(): Declared.TraceEvent[] {
    if (!recorders.has(this.#events)) throw new Error("cannot snapshot a disabled flight recorder");
    traceEvent({ phase: "snapshot", text: "flight recorder", milliseconds: this.#window });
    return this.#events
      .filter(({ at }) => at >= now() - this.#window)
      .map((event) => ({ ...event }));
  }
}
