/** A row in words, with its values and outcomes. */
import { MAIN_TASK, Op } from "../../protocol";
import type { ScheduleRun } from "../../schedule/run";
import { describeAt, describeOp } from "../wording";
import type { Dependences } from "./dependences";
import type { Journal } from "./journal";
import type { Names } from "./names";
import type { Row } from "./rows";
import type { Step } from "./step";

const MAX_CLAUSES = 3;
const TAKES_ONE = /\.(get|has|delete|add|push|unshift|includes|indexOf|at)$/;
const GIVES_ITSELF =
  /\.(set|add|push|unshift|sort|reverse|fill|clear|forEach|keys|values|entries)$/;

export interface Telling {
  run: ScheduleRun;
  journal: Journal;
  dependences: Dependences;
  names: Names;
  /** The words for the steps that are no ordinary ones. */
  culprits: Map<Step, string | undefined>;
  /** The steps that a row must not leave out. */
  needed: Set<Step>;
  taskName: (task: number) => string;
  /** The run is only paused, so a task that has not run still may. */
  isPaused?: boolean;
}

export function rowText(row: Row, telling: Telling): string {
  // `n++` is one clause, and so is `this.timer.stop()`.
  const textOf = ({ site }: Step): string => telling.run.program.sites[site]?.text ?? "";
  const isImplied = (read: Step, other: Step): boolean =>
    readBy(row, other) === read ||
    (other.kind === "write" && other.index < read.index && textOf(other) === textOf(read)) ||
    (other.kind === "op" &&
      !telling.needed.has(read) &&
      textOf(other).startsWith(`${textOf(read)}.`));
  const steps = row.steps.filter(
    (step) => step.kind !== "read" || !row.steps.some((other) => isImplied(step, other)),
  );
  const rank = (step: Step): number =>
    telling.needed.has(step) ? 0 : step.kind === "read" ? 2 : 1;
  const shown = steps.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_CLAUSES);
  const clauses = steps
    .filter((step) => shown.includes(step))
    .map((step) => clause(row, step, telling));
  return [...new Set(clauses)].join("; ") + (row.preempted ? ", then loses its turn" : "");
}

/** For a write: the read of the same place that it follows on its line. */
function readBy({ steps }: Row, write: Step): Step | undefined {
  if (write.kind !== "write") return undefined;
  const [{ object, key }] = write.uses;
  return steps.find(
    ({ kind, index, uses }) =>
      kind === "read" && index < write.index && uses[0].object === object && uses[0].key === key,
  );
}

function clause(row: Row, step: Step, telling: Telling): string {
  const { names, run, culprits } = telling;
  const text = run.program.sites[step.site]?.text;
  switch (step.kind) {
    case "failure":
      return culprits.get(step) ?? "fails";
    case "read": {
      const isWhole = step.uses[0].key === null && !/\.(length|size)$/.test(text ?? "");
      if (isWhole) return `goes through ${names.place(step)}`;
      const value = names.value(step.value);
      const key = step.uses[0].key ?? "";
      // A destructuring names the object and not the field.
      const isUnpacked = step.unpacks && /^\w+$/.test(key);
      const place = isUnpacked
        ? `\`${text}${/^\d/.test(key) ? `[${key}]` : `.${key}`}\``
        : names.place(step);
      return value ? `reads ${value} from ${place}` : `reads ${place}`;
    }
    case "write": {
      const [from, to] = [readBy(row, step)?.value, step.value].map((value) => names.value(value));
      if (!to) return `${readBy(row, step) ? "updates" : "writes"} ${names.place(step)}`;
      return from
        ? `changes ${names.place(step)} from ${from} to ${to}`
        : `sets ${names.place(step)} to ${to}`;
    }
    case "method":
      return callText(step, text ?? "", names);
    case "check": {
      const [site] = run.observer.traces.frames(step.trace, 1);
      const check = `\`${site?.text ?? "(…)"}\``;
      const value = names.value(step.value);
      return value ? `checks ${value} with ${check}` : `calls ${check}`;
    }
    case "throw":
      return step.uses.length > 0 ? "throws, which cancels the context" : "throws";
    case "then":
      return `hands a callback to \`${text}\``;
    case "arm":
      return "sets a timer";
    case "timeout":
      return text?.startsWith("set")
        ? `sets a timer with \`${text}\``
        : `cancels ${timerOf(step, telling)}`;
    case "await": {
      const [site] = run.observer.traces.frames(step.trace, 1);
      const what =
        site?.text && !/^(Promise|this|\(…\))$/.test(site.text) ? `\`${site.text}\`` : "a promise";
      return culprits.has(step)
        ? `awaits ${what}, for ever`
        : `awaits ${what}, and other calls run`;
    }
    default:
      return operationText(step, telling);
  }
}

function callText(step: Step, text: string, names: Names): string {
  const args = step.args
    ?.slice(0, TAKES_ONE.test(text) ? 1 : 2)
    .map((each) => names.value(each) ?? "…");
  const isMute = step.unused || (step.kind === "method" && GIVES_ITSELF.test(text));
  const result = isMute ? undefined : names.value(step.value);
  return `calls \`${text}(${args?.join(", ") ?? ""})\`${result ? `, which gives ${result}` : ""}`;
}

/** Names a timer by who set it, and where. */
function timerOf(step: Step, { dependences, taskName }: Telling): string {
  for (const { row, step: other } of step.uses[0]
    ? dependences.around(step, step.uses[0], -1)
    : []) {
    const sets = other.kind === "arm" || other.kind === "timeout" || other.op === Op.ResetTimer;
    if (!sets || !row.site) continue;
    const setter = other.task === step.task ? "" : `that ${taskName(other.task)} `;
    return `the timer ${setter}set at line ${row.site.line}`;
  }
  return "a timer";
}

function earlierOp(step: Step, { dependences }: Telling, ops: Op[]): Op | undefined {
  for (const { step: other } of step.uses[0] ? dependences.around(step, step.uses[0], -1) : [])
    if (other.op !== undefined && ops.includes(other.op)) return other.op;
  return undefined;
}

function operationText(step: Step, telling: Telling): string {
  const { run, names, journal, taskName } = telling;
  const op = step.op as Op;
  const site = run.program.sites[step.site];
  if (op === Op.Exit) return step.task === MAIN_TASK ? "returns" : "ends";
  if (op === Op.Fire)
    return `${timerOf(step, telling)} fires${step.child ? `, and starts ${taskName(step.child)}` : ""}`;
  if (op === Op.Go && step.child)
    return `starts ${taskName(step.child)}${telling.isPaused || journal.tasks[step.child].last ? "" : ", which does not get to run"}`;
  if (!site)
    return step.began ? "is woken" : describeAt(op, !!step.blocked, step.trace, run.observer);

  if (step.occasion === "wait") return `returns from \`${site.text}\`, which cancels the context`;
  if (step.occasion === "failure") return "fails, which cancels the context";
  const it = names.primitive(step);
  if (step.flight) return flightText(step, step.flight, it ?? "a group", telling);
  const plain = describeOp(op, !!step.blocked, it);
  if (op === Op.Select) return step.blocked ? plain : selectText(step, names);
  if (op === Op.Sleep) {
    const duration = names.value(step.args?.[0]);
    return duration ? `sleeps for ${duration} ms` : plain;
  }
  if (!it)
    return op === Op.StopTimer ? (outcome(step, "stop", "a timer", telling) ?? plain) : plain;
  const method = (step.text ?? site.text ?? "").split(".").at(-1) ?? "";
  // `Cond.wait` unlocks and locks again.
  if (method === "wait" && op === Op.Unlock) return `gives up the lock of ${it}`;
  if (method === "wait" && op === Op.Lock)
    return `${step.blocked ? "waits to take" : "takes"} the lock of ${it} again`;
  return outcome(step, method, it, telling) ?? plain;
}

function flightText(
  { value, cause, task }: Step,
  { part, key }: NonNullable<Step["flight"]>,
  group: string,
  { names, taskName }: Telling,
): string {
  const name = names.value(key);
  const flight = `flight${name ? ` for ${name}` : ""} in ${group}`;
  const result = names.value(value);
  if (part === "starts") return `starts a ${flight}`;
  if (part === "ends") return `ends the ${flight}${result ? ` with ${result}` : ""}`;
  if (part === "leaves") return `gets ${result ?? "its result"} from the ${flight}`;
  return `joins ${cause && cause.task !== task ? `${taskName(cause.task)}'s` : "the"} ${flight}`;
}

/** Whether the context that an acquisition looks at has been cancelled by then. */
function isCancelled(step: Step, { dependences }: Telling): boolean {
  return step.uses.slice(1).some((context) => {
    for (const { use } of dependences.around(step, context, -1)) if (use.writes) return true;
    return false;
  });
}

function selectText(step: Step, names: Names): string {
  const name = names.chosen(step);
  const selects = describeOp(Op.Picked, false, name ? `\`${name}\`` : "a case");
  if (step.subject === 0 && !step.began) return `finds no channel ready, and ${selects}`;
  if (step.closed) return `${selects}, which is closed`;
  const value =
    step.value === "undefined" || step.cause?.op === Op.Fire ? undefined : names.value(step.value);
  return value ? `${selects}, and receives ${value}` : selects;
}

/** Gives nothing where there is no more to say than the operation's name. */
function outcome(step: Step, method: string, it: string, telling: Telling): string | undefined {
  const { names } = telling;
  // Objects are numbered as they are named, and a swap names its result first.
  if (step.op === Op.Swap) names.value(step.value);
  const [first, second] = [0, 1].map((at) => names.value(step.args?.[at]));
  const value = (): string | undefined => names.value(step.value);
  const text = `${it.split("`")[1]}.${method}`;
  switch (step.op) {
    case Op.Load:
      if (step.args) return callText(step, text, names);
      return value() && `loads ${value()} from ${it}`;
    case Op.Store:
      if (step.args?.length === 2) return callText({ ...step, unused: true }, text, names);
      return first && `stores ${first} in ${it}`;
    case Op.Swap:
      return first && value() && `swaps ${it} from ${value()} to ${first}`;
    case Op.CompareAndSwap: {
      const change = first && second ? `${it} from ${first} to ${second}` : it;
      if (step.value !== "false") return step.value && `swaps ${change}`;
      const held = names.value(step.held);
      return `fails to swap ${change}${held ? `: it holds ${held}` : ""}`;
    }
    case Op.Update:
      if (method !== "add") return callText(step, text, names);
      return first && value() && `adds ${first} to ${it}, making ${value()}`;
    case Op.Add:
      return first && `adds ${first} to ${it}`;
    case Op.Peek:
      return (
        value() && (step.text ? `reads ${value()} from \`${text}\`` : callText(step, text, names))
      );
    case Op.TryLock:
      return step.value && (step.value === "true" ? `takes ${it}` : `fails to take ${it}`);
    case Op.SemAcquire: {
      if (step.blocked) return undefined;
      const reason = isCancelled(step, telling) ? "its context is done" : names.value(step.error);
      if (reason) return `fails to acquire ${it}: ${reason}`;
      return step.error && `fails to acquire ${it}`;
    }
    case Op.Send:
      if (step.began && (step.error || step.cause?.op === Op.Close))
        return `fails to send on ${it}: it is closed`;
      return first && `${step.blocked ? "waits to send" : "sends"} ${first} on ${it}`;
    case Op.Recv: {
      if (step.blocked) return undefined;
      const { cause } = step;
      if (cause?.op === Op.Close || cause?.op === Op.Cancel) return `finds ${it} closed`;
      const sent =
        step.value === undefined && cause?.op === Op.Send && names.value(cause.args?.[0]);
      if (sent) return `receives ${sent} from ${it}`;
      const isEmpty = step.value === "undefined" || step.value === "[undefined, false]";
      if (step.closed || (isEmpty && earlierOp(step, telling, [Op.Close, Op.Cancel]) !== undefined))
        return `finds ${it} closed`;
      return isEmpty ? undefined : value() && `receives ${value()} from ${it}`;
    }
    case Op.StopTimer:
      if (step.value === "true") return `stops ${timerOf(step, telling)}`;
      if (step.value !== "false") return undefined;
      return earlierOp(step, telling, [Op.Fire, Op.StopTimer]) === Op.Fire
        ? `is too late to stop ${it}: it has fired`
        : `stops ${it}, which is no longer running`;
    case Op.ResetTimer:
      return step.value === "false" ? `resets ${it}, which had fired or was stopped` : undefined;
    case Op.CondWait:
      return step.began && `is woken on ${it}`;
    case Op.Signal:
    case Op.Broadcast: {
      const woken = telling.journal.steps
        .slice(step.index + 1, step.index + 2)
        .find(({ began }) => began?.subject === step.subject);
      const does = describeOp(step.op, false, it);
      if (!woken) return `${does}, but nobody is waiting`;
      return step.op === Op.Signal ? `${does}, which wakes ${telling.taskName(woken.task)}` : does;
    }
    default:
      return undefined;
  }
}
