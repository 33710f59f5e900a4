import { Reg, Resource, Touch } from "../../protocol";
import { formatValue } from "../js/format-value";
import { R } from "./bridge";
import { fail } from "./findings";
import { touch } from "./footprint";
import { deepestTrace, traceHere } from "./stack";
import { state } from "./state";
import type { Cell, Task } from "./types";
import { isObject } from "./values";

/** Thrown by `t.fatal` and `t.skip`. It runs `finally` blocks and passes every `catch`. */
export const TASK_EXIT: object = Object.freeze(Object.create(null));

const madeAt = new WeakMap<object, number>();
const thrownAt = new WeakMap<object, number>();
/** For thrown values that have no identity, such as strings. */
let lastThrow = 0;

export function originOf(error: object): number | undefined {
  return madeAt.get(error);
}

export function rememberOrigin(error: object, trace: number): void {
  madeAt.set(error, trace);
}

/** Wraps the operand of every `throw`. */
export function thrown(value: unknown): unknown {
  if (!isObject(value)) lastThrow = traceHere();
  else if (!thrownAt.has(value) || !madeAt.has(value)) thrownAt.set(value, traceHere());
  return value;
}

/** Opens every `catch` block. */
export function caught(value: unknown): void {
  if (value === TASK_EXIT) throw value;
}

export function describeThrown(value: unknown): string {
  try {
    if (!(value instanceof Error)) return typeof value === "string" ? value : formatValue(value);
    return value.name === "Error" ? `${value.message}` : `${value.name}: ${value.message}`;
  } catch {
    return "an error that cannot be printed";
  }
}

export function panic(value: unknown, task: Task, fallbackTrace = 0): never {
  let made = isObject(value) ? madeAt.get(value) : undefined;
  // There was no stack left to note where this error was made.
  if (made === undefined && value instanceof RangeError) made = deepestTrace();
  const thrownTrace = isObject(value) ? thrownAt.get(value) : lastThrow;
  fail({
    kind: "panic",
    message: `panic: ${describeThrown(value)}`,
    task: task.id,
    test: task.test,
    trace: made ?? (thrownTrace || fallbackTrace),
    thrownAt: thrownTrace,
  });
}

interface Rejection {
  cell: Cell;
  task: Task;
  trace: number;
}

/** Rejections that nothing had subscribed to when they happened. */
export const rejections: Rejection[] = [];

/** Promises that their makers dropped, so that nothing can ever handle them. */
export const dropped = new WeakSet<Cell>();

export function noteRejection(cell: Cell): void {
  if (cell.value !== TASK_EXIT) rejections.push({ cell, task: state.task, trace: traceHere() });
}

/**
 * Node.js panics as soon as no microtask is left. With several tasks the promise may be on its
 * way to another that will handle it, so one that is still held gets until the end of the run.
 */
export function checkRejections(atEnd: boolean): void {
  const patient = !atEnd && R[Reg.TasksSpawned] > 1;
  let kept = 0;
  for (const rejection of rejections) {
    const { cell, task, trace } = rejection;
    if (cell.handled) continue;
    touch(Resource.SecondTask, Touch.Read);
    if (!patient || dropped.has(cell)) panic(cell.value, task, trace);
    rejections[kept++] = rejection;
  }
  rejections.length = kept;
}
