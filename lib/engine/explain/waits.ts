/** Explains tasks that cannot go on: deadlocks and leaks. */
import { plural } from "../format";
import { formatDump } from "../observe/dump";
import type { Observer } from "../observe/observer";
import { type Holder, MAIN_TASK, Op, type TaskState } from "../protocol";
import type { Note } from "../report";
import type { FindingDraft } from "./finding-draft";
import {
  capitalised,
  describeAt,
  noteAt,
  receiverOf,
  startNote,
  taskName,
  uniqueLocations,
} from "./wording";

const MAX_NAMED = 4;
const MAX_LEAKS = 5;

/** Tasks that wait alike: at one line, having been started at one line. */
type Group = [TaskState, ...TaskState[]];

function groupAlike(tasks: TaskState[], observer: Observer): Group[] {
  const groups = new Map<string, Group>();
  for (const task of tasks) {
    const places = [task.trace, observer.tasks[task.id].trace].map(
      (trace) => observer.traces.frames(trace)[0],
    );
    const key = `${task.id === MAIN_TASK} ${task.op} ${places.map((at) => `${at?.file}:${at?.line}`).join()}`;
    const group = groups.get(key);
    if (group) group.push(task);
    else groups.set(key, [task]);
  }
  return [...groups.values()];
}

/** `alias` tells apart two things that the code calls by one name. */
export function activity(task: TaskState, observer: Observer, alias = ""): string {
  const [site] = observer.traces.frames(task.trace);
  const doing =
    task.op === undefined
      ? "is still running"
      : describeAt(task.op, true, task.trace, observer) + alias;
  return site ? `${doing} at line ${site.line}` : doing;
}

function holding(
  waiter: TaskState,
  { task, as }: Holder,
  tasks: TaskState[],
  observer: Observer,
): string {
  const who = task === waiter.id ? "it" : taskName(observer, task);
  if (as === "waiting writer")
    return `behind ${task === waiter.id ? "its own writer" : who}, which is waiting to write`;
  if (waiter.op === Op.Once)
    return `and ${task === waiter.id ? "that call is its own" : `${who} is making it`}`;
  if (!tasks.some(({ id }) => id === task)) return `but ${who} ended without unlocking it`;
  return `but ${who} ${task === waiter.id ? "already " : ""}holds it${as === "reader" ? " for reading" : ""}`;
}

/** Tasks in which each waits for a lock that the next one holds. */
function findCycle(tasks: TaskState[]): TaskState[] {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const cleared = new Set<TaskState>();
  for (const start of tasks) {
    const path: TaskState[] = [];
    for (let task: TaskState | undefined = start; task && !cleared.has(task);) {
      cleared.add(task);
      path.push(task);
      const holders: (TaskState | undefined)[] = (task.holders ?? []).map((holder) =>
        byId.get(holder.task),
      );
      const closing = holders.find((holder) => holder && path.includes(holder));
      if (closing) return path.slice(path.indexOf(closing));
      task = holders.find((holder) => holder?.holders?.length && !cleared.has(holder));
    }
  }
  return [];
}

/** The locks that are waited for under a name that another such lock has too. */
function namesakes(tasks: TaskState[], observer: Observer): number[] {
  const byName = Map.groupBy(
    tasks.filter(({ holders }) => holders),
    ({ trace }) => receiverOf(observer.traces.frames(trace, 1)[0]),
  );
  const locks = [...byName.values()].map((alike) => [
    ...new Set(alike.map(({ subject }) => subject ?? 0)),
  ]);
  return [...new Set(locks.filter(({ length }) => length > 1).flat())];
}

/** Who waits, for what, and who has it. */
function account(
  group: Group,
  holder: Holder | undefined,
  tasks: TaskState[],
  observer: Observer,
): { sentence: string; notes: Note[] } {
  const [task] = group;
  const others = group.length > 1 ? ` (like ${plural(group.length - 1, "other")})` : "";
  const number = holder ? namesakes(tasks, observer).indexOf(task.subject ?? 0) + 1 : 0;
  const alias = number > 0 ? ` (lock ${number})` : "";
  const waits = `${taskName(observer, task.id)}${others} ${activity(task, observer, alias)}`;
  const frames = observer.traces.frames(task.trace);
  const notes = [noteAt(waits.replace(/ at line \d+$/, ""), frames)];
  if (!holder) return { sentence: waits, notes };

  const took =
    holder.as === "waiting writer"
      ? "asked to write"
      : task.op === Op.Once
        ? "began that call"
        : "took it";
  notes.push(
    noteAt(`${taskName(observer, holder.task)} ${took}`, observer.traces.frames(holder.trace)),
  );
  return { sentence: `${waits}, ${holding(task, holder, tasks, observer)}`, notes };
}

function focusOn(waiters: TaskState[], numbered: number[]): FindingDraft["focus"] {
  const stuck = waiters.map(({ id }) => id);
  const holders = waiters.flatMap(({ holders }) => holders?.map(({ task }) => task) ?? []);
  return {
    tasks: [...stuck, ...holders],
    stuck,
    numbered,
    subjects: waiters.flatMap(({ subject }) => subject || []),
  };
}

export function explainDeadlock(tasks: TaskState[], observer: Observer): FindingDraft {
  const cycle = findCycle(tasks);
  const rest = groupAlike(
    tasks.filter((task) => !cycle.includes(task)),
    observer,
  );
  const links = cycle.map((task, at) => {
    const next = cycle[(at + 1) % cycle.length];
    return account(
      [task],
      task.holders?.find((holder) => holder.task === next.id),
      tasks,
      observer,
    );
  });
  const others = rest
    .slice(0, 2 * MAX_NAMED)
    .map((group) => account(group, group[0].holders?.[0], tasks, observer));

  const named = cycle.length > 0 ? links : others;
  const unnamed = (cycle.length || rest.length) > MAX_NAMED ? "; and so on" : "";
  const who = named
    .slice(0, MAX_NAMED)
    .map(({ sentence }) => sentence)
    .join("; ");
  const notes = [...links.slice(0, 2 * MAX_NAMED), ...others].flatMap((part) => part.notes);
  return {
    kind: "deadlock",
    message: `fatal error: all goroutines are asleep - deadlock! ${capitalised(who)}${unnamed}.`,
    locations: uniqueLocations(notes.map(({ location }) => location)),
    notes,
    dump: formatDump(tasks, observer),
    focus: focusOn(
      (cycle.length > 0 ? cycle : rest.map(([task]) => task)).slice(0, MAX_NAMED),
      namesakes(tasks, observer),
    ),
  };
}

export function explainLeaks(
  tasks: TaskState[],
  observer: Observer,
  returner: string,
  busy: boolean,
): FindingDraft[] {
  return groupAlike(tasks, observer)
    .slice(0, MAX_LEAKS)
    .map((group) => {
      const [task] = group;
      const { sentence, notes } = account([task], task.holders?.[0], tasks, observer);
      notes.push(...startNote(observer, task.id));
      const lead =
        group.length > 1 ? `${plural(group.length, "task")} never end` : "A task never ends";
      const focus = focusOn([task], namesakes(tasks, observer));
      return {
        kind: "leak",
        message: `${lead}: after ${returner} has returned, ${sentence}.${busy ? " The tasks that are left go round and round, and nothing stops them." : ""}`,
        locations: uniqueLocations(notes.map(({ location }) => location)),
        notes,
        dump: formatDump(group, observer),
        focus: { ...focus, tasks: [...focus.tasks, observer.tasks[task.id].parent, MAIN_TASK] },
      };
    });
}
