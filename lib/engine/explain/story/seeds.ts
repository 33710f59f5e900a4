/** Where a slice starts: at the failure, and at what the shrunk schedule could not do without. */
import { MAIN_TASK, Op } from "../../protocol";
import type { ScheduleRun } from "../../schedule/run";
import type { StoryFocus } from "../finding-draft";
import { acts, type Dependence, type Dependences, nearest } from "./dependences";
import type { Journal } from "./journal";
import type { Row, Rows } from "./rows";
import type { Step } from "./step";

const MAX_PREEMPTIONS = 4;
const MAX_PARTNERS = 3;
/** A race's access and its narration are in one statement, so few steps lie between them. */
const MAX_LAG = 1000;

/** The steps that a finding is about, each with its words if it is no ordinary step. */
export function culpritsOf(
  run: ScheduleRun,
  journal: Journal,
  focus: StoryFocus,
): Map<Step, string | undefined> {
  const { traces } = run.observer;
  const culprits = new Map<Step, string | undefined>();
  for (const task of focus.stuck ?? []) {
    const own = journal.steps.filter((step) => step.task === task);
    const waits = journal.tasks[task].waits.slice(-MAX_PARTNERS);
    for (const step of waits.length > 0 ? waits : lastStands(own)) culprits.set(step, undefined);
  }
  for (const { task, trace, text, step: work, position, virtualMs } of focus.moments ?? []) {
    const [site] = traces.frames(trace, 1);
    const fits = (step: Step): boolean => {
      if (step.task !== task || step.work < work || culprits.has(step)) return false;
      if (step.kind === "failure") return step.trace === trace;
      const at = run.program.sites[step.site];
      const isAccess =
        step.kind === "method" || step.kind === (text.startsWith("writes") ? "write" : "read");
      const isNear = step.position === position && step.work - work < MAX_LAG;
      return (
        isAccess &&
        isNear &&
        !!site &&
        at?.line === site.line &&
        at.file === site.file &&
        !!at.text?.startsWith(site.text ?? "")
      );
    };
    const found = journal.steps.find(fits);
    if (found) culprits.set(found, found.kind === "failure" ? text : undefined);
    else culprits.set(standIn(journal, { task, trace, work, position, virtualMs }), text);
  }
  return culprits;
}

/** Where a task is that waits on no primitive: asleep, at some `await`s, or still running. */
function lastStands(own: Step[]): Step[] {
  const last = own.findLast(({ kind }) => kind === "op");
  const pending = own.filter((step) => step.call.pause === step);
  if (
    last &&
    (pending.length === 0 || (last.op === Op.Sleep && last.call.pause?.position === last.position))
  )
    return [last];
  const callers = new Set(pending.map(({ call }) => call.parent));
  return pending.filter(({ call }) => !callers.has(call)).slice(-MAX_PARTNERS);
}

/** A step for an access that was not narrated, such as one in a hidden file. */
function standIn(
  journal: Journal,
  at: Pick<Step, "task" | "trace" | "work" | "position" | "virtualMs">,
): Step {
  const before = journal.steps.findLast(
    ({ work, position }) => work <= at.work && position <= at.position,
  );
  const index = (before?.index ?? -1) + 0.5;
  return {
    ...at,
    index,
    key: 0,
    kind: "failure",
    call: journal.tasks[at.task].root,
    site: 0,
    uses: [],
  };
}

export function seedsOf(
  journal: Journal,
  rows: Rows,
  dependences: Dependences,
  culprits: Step[],
  focus: StoryFocus,
): Dependence[] {
  const seeds: Dependence[] = [];
  const preempted = rows.all.filter(({ preempted }) => preempted === "deviation");
  for (const row of preempted.filter(({ isInert }) => !isInert).slice(-MAX_PREEMPTIONS))
    seeds.push([row, row.steps[0].op === Op.Go ? 4 : 2], [nearest(row, "next", acts), 2.5]);
  for (const step of culprits) {
    if (step.blocked) seeds.push(...behindWait(journal, rows, dependences, step));
    // A promise that nothing settles: the other calls of the task were the likeliest to.
    else if (step.kind === "await")
      seeds.push([rows.all.findLast((row) => row.task === step.task && acts(row)), 1]);
  }

  const returned = rows.all.find(
    ({ task, steps }) => task === MAIN_TASK && steps[0].op === Op.Exit,
  );
  if (focus.stuck) seeds.push([returned, 0]);
  // A task that is too late leaves no step to depend on. Of very many, none stands out.
  const unrun = rows.all.filter(({ steps }) =>
    steps.some(({ child }) => child && !journal.tasks[child].last),
  );
  for (const row of unrun.slice(0, MAX_PARTNERS))
    seeds.push([row, unrun.length > MAX_PARTNERS ? 5 : 2.5]);
  return seeds;
}

/** Why a wait never ends: who holds the lock, or what became of the others that used the thing. */
function behindWait(
  journal: Journal,
  rows: Rows,
  dependences: Dependences,
  wait: Step,
): Dependence[] {
  if (wait.op === Op.Lock || wait.op === Op.RLock) {
    return journal.tasks
      .flatMap(({ locks }) => locks)
      .filter((lock) => lock.subject === wait.subject && lock !== wait)
      .slice(0, MAX_PARTNERS)
      .flatMap((lock): Dependence[] => {
        const row = rows.of(lock.ended ?? lock);
        return [
          [row, 0],
          [row && lastOfStrand(row), 1],
        ];
      });
  }
  const partners = new Map<number, Row>();
  for (const use of wait.uses) {
    for (const direction of [1, -1] as const) {
      for (const { row } of dependences.around(wait, use, direction)) {
        const isNewer = row.index > (partners.get(row.task)?.index ?? -1);
        if (row.task !== wait.task && row.task !== 0 && isNewer) partners.set(row.task, row);
      }
    }
  }
  const cost = wait.op === Op.Wait ? 3.5 : 1;
  return [...partners.values()]
    .sort((a, b) => b.index - a.index)
    .slice(0, MAX_PARTNERS)
    .flatMap((row, rank): Dependence[] => [
      [row, cost + rank],
      [nearest(row, "next", acts), cost + rank + 0.5],
      [lastOfStrand(row), cost + rank + 1],
    ]);
}

function lastOfStrand(row: Row): Row {
  while (row.next) row = row.next;
  return row;
}
