/** Tells a recorded schedule in the few steps that bear most on a finding. */
import type { SiteInfo } from "../compile/program";
import type { ScheduleRun } from "../explore/schedule-run";
import type { Happening } from "../observe/observer";
import { Op } from "../protocol";
import type { Story, StoryStep } from "../report";
import type { Focus } from "./draft";
import { describeOp, locationOf, receiverOf, taskName } from "./wording";

const MAX_STEPS = 12;
const MAX_TASKS = 5;

/** Only the end of a long run is looked at. */
const MAX_CONSIDERED = 5000;

interface Candidate {
  position: number;
  weight: number;
  task: number;
  step: () => StoryStep;
}

export function tellStory(run: ScheduleRun, focus: Focus): Story | null {
  const { observer } = run;
  const candidates = [...operations(run, focus), ...culprits(run, focus)];
  const tasks = new Set<number>();
  const chosen: Candidate[] = [];
  for (const candidate of candidates.toSorted((a, b) => b.weight - a.weight)) {
    if (chosen.length === MAX_STEPS) break;
    if (!tasks.has(candidate.task) && tasks.size === MAX_TASKS) continue;
    tasks.add(candidate.task);
    chosen.push(candidate);
  }
  if (chosen.length === 0) return null;
  const unseen = Math.max(observer.happenings.length - MAX_CONSIDERED, 0);
  return {
    tasks: [...tasks]
      .sort((a, b) => a - b)
      .map((id) => ({ id, name: id === 0 ? "timers" : taskName(observer, id) })),
    steps: chosen.sort((a, b) => a.position - b.position).map(({ step }) => step()),
    omitted: candidates.length - chosen.length + unseen,
  };
}

function stepAt(
  task: number,
  text: string,
  site: SiteInfo | undefined,
  virtualMs: number,
  culprit: boolean,
): StoryStep {
  return {
    task,
    text,
    virtualMs,
    ...(site && { location: locationOf(site) }),
    ...(culprit && { culprit }),
  };
}

/** The steps that are no operation: the two accesses of a race, or where a task fails. */
function culprits({ observer }: ScheduleRun, { moments = [] }: Focus): Candidate[] {
  return moments.map(({ task, text, trace, position, virtualMs }, order) => ({
    position: position - 0.5 + order / 10,
    weight: Infinity,
    task,
    step: () => stepAt(task, text, observer.traces.frames(trace)[0], virtualMs, true),
  }));
}

function operations(run: ScheduleRun, focus: Focus): Candidate[] {
  const { happenings, traces } = run.observer;
  const end = focus.moments?.at(-1)?.position ?? happenings.length;
  const start = Math.max(end - MAX_CONSIDERED, 0);
  const considered = happenings.slice(start, end);
  const own = considered.filter(({ task }) => focus.tasks.includes(task));
  const subjects = new Set(
    focus.subjects ?? own.slice(-MAX_STEPS / 2).map(({ subject }) => subject),
  );
  const lastWaits = new Set(
    focus.stuck?.map((id) => own.findLast(({ task, blocked }) => task === id && blocked)),
  );
  const waits = new Map<number, Happening>();

  return considered.flatMap((happening, at) => {
    const { task, op, subject, detail, blocked, preempted, virtualMs } = happening;
    if (op === Op.Select && !blocked) return [];
    if (blocked) waits.set(task, happening);
    // A task is woken by another, but the place to show is its own.
    const trace =
      op === Op.Wake ? (waits.get(task)?.trace ?? 0) : op === Op.Fire ? detail : happening.trace;
    const culprit = lastWaits.has(happening);
    const weight =
      (culprit ? Infinity : (3 * at) / considered.length) +
      (focus.tasks.includes(task) ? 2 : 0) +
      (subject !== 0 && subjects.has(subject) ? 3 : 0) +
      (op === Op.Go && focus.tasks.includes(detail) ? 3 : 0) +
      (preempted ? 4 : 0) -
      (op === Op.Wake || op === Op.Exit || op === Op.Print ? 2 : 0);
    const step = (): StoryStep => {
      const [site] = traces.frames(trace);
      const text = phrase(happening, site, run) + (preempted ? ", then loses its turn" : "");
      return stepAt(task, text, site, virtualMs, culprit);
    };
    return { position: start + at, weight, task, step };
  });
}

const WOKEN_AS_DONE = [Op.Lock, Op.RLock, Op.Send, Op.Recv, Op.SemAcquire];

function phrase(
  { op, detail, blocked }: Happening,
  site: SiteInfo | undefined,
  run: ScheduleRun,
): string {
  if (op === Op.Go && !blocked)
    return describeOp(op, false, detail ? taskName(run.observer, detail) : "a task");
  if (op === Op.Picked)
    return describeOp(op, false, site ? `\`${run.keys[-1 - detail] ?? detail}\`` : "a case");
  const done = op === Op.Wake && WOKEN_AS_DONE.includes(detail) ? detail : op;
  return describeOp(done, !!blocked, receiverOf(site));
}
