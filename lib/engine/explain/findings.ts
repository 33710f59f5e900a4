import type { Program, SiteInfo } from "../compile/program";
import { slipBehind } from "../compile/slips/panics";
import { formatBytes } from "../format";
import { LIMITS } from "../limits";
import { formatDump } from "../observe/dump";
import { MAIN_TASK, Op, type RuntimeFinding } from "../protocol";
import type { Budgets, Finding } from "../report";
import type { ScheduleRun, TimedFinding } from "../schedule/run";
import { withAdvice } from "./absent-globals";
import { checkBudgets } from "./budgets";
import type { FindingDraft } from "./finding-draft";
import { explainRaces } from "./races";
import { describeTimeout } from "./timeouts";
import { activity, explainDeadlock, explainLeaks } from "./waits";
import { noteAt, startNote, taskName, uniqueLocations } from "./wording";

/** A run that is out of steps with this much held, and more all the time, is a memory problem. */
const GROWING_BYTES = 8_000_000;
const GROWING_FACTOR = 1.4;

/** How much of a panic's message its story repeats. */
const MAX_GIST = 60;

/** All that is wrong with one schedule, the most telling first. */
export function explain(run: ScheduleRun, budgets: Budgets): Finding[] {
  if (run.abandoned) return [ABANDONED];
  const findings: Finding[] = draftFindings(run).map(({ focus: _, ...finding }) => finding);

  // A run that ended early is not held to its budgets, except to that for memory if it ran out.
  const cutShort = run.findings.find(({ kind }) => kind !== "assertion");
  if (!cutShort) return [...findings, ...checkBudgets(run.metrics, budgets)];
  if (cutShort.kind !== "memory") return findings;
  return [...findings, ...checkBudgets(run.metrics, { peakBytes: budgets.peakBytes })];
}

/** A forgotten `await` is reported alone, since the other findings are likely to follow from it. */
export function draftFindings(run: ScheduleRun): FindingDraft[] {
  const forgotten = run.findings.filter(({ kind }) => kind === "unawaited");
  if (forgotten.length > 0) return forgotten.flatMap((finding) => explainOne(finding, run));
  return [
    ...explainRaces(run.observer, run.program),
    ...run.findings.flatMap((each) => explainOne(each, run)),
  ];
}

const ABANDONED: Finding = {
  kind: "timeout",
  message:
    "Two tasks spin in plain functions, each waiting for the other. Only an async function can " +
    "take turns with another like that: make them async.",
  locations: [],
};

function explainOne(finding: TimedFinding, run: ScheduleRun): FindingDraft[] {
  const { kind, tasks = [], test, situation } = finding;
  const returner = run.program.entry ? "main" : "the test";
  const drafts =
    kind === "deadlock"
      ? [explainDeadlock(tasks, run.observer)]
      : kind === "leak"
        ? explainLeaks(tasks, run.observer, returner, !!finding.busy)
        : [explainInPlace(finding, run)];
  return drafts.map((draft) => ({
    ...draft,
    ...(test !== undefined && kind !== "leak" && { test }),
    ...(situation !== undefined && { situation }),
  }));
}

/** A finding that one task meets at one place. */
function explainInPlace(finding: TimedFinding, run: ScheduleRun): FindingDraft {
  const { observer } = run;
  const { task, trace, thrownAt, tasks } = finding;
  const stack = observer.traces.frames(trace);
  const frames = finding.kind === "assertion" ? observer.traces.withoutHelpers(stack) : stack;
  const thrown = observer.traces.frames(thrownAt ?? 0)[0];
  const who = taskName(observer, task);
  const { kind, message, ending } = wordInPlace(finding, frames, run);

  const text = kind === "panic" ? `${ending}: ${gist(finding.message ?? "")}` : ending;

  const notes = frames.length > 1 || task > MAIN_TASK ? [noteAt(`${who} ${ending}`, frames)] : [];
  if (kind !== "assertion") notes.push(...startNote(observer, task));
  const main =
    kind === "timeout"
      ? tasks?.find(({ id, op }) => id === MAIN_TASK && op !== undefined)
      : undefined;
  if (main)
    notes.push(
      noteAt(`meanwhile, main ${activity(main, observer)}`, observer.traces.frames(main.trace)),
    );
  return {
    kind,
    message,
    locations: uniqueLocations([frames[0], thrown]),
    ...(notes.length > 0 && frames.length > 0 && { notes }),
    ...(tasks && tasks.length > 1 && { dump: formatDump(tasks, observer) }),
    focus: { tasks: [task], moments: [{ ...finding.moment, task, text, trace }] },
  };
}

function withCure(panic: string, site: SiteInfo | undefined, { visibleFiles }: Program): string {
  const slip = site && slipBehind(panic, site, visibleFiles);
  return slip ? `${panic}. ${slip.message}` : withAdvice(panic);
}

function gist(message: string): string {
  const [line] = message.replace(/^(panic|fatal error): /, "").split("\n");
  return line.length > MAX_GIST ? `${line.slice(0, MAX_GIST)}…` : line;
}

function wordInPlace(
  { kind, message = "", spinning = false, tasks }: RuntimeFinding,
  frames: SiteInfo[],
  run: ScheduleRun,
): Pick<Finding, "kind" | "message"> & { ending: string } {
  const { peakBytes } = run.metrics;
  const site = frames.at(0);
  if (kind === "unawaited") {
    const call = site?.text ? `\`${site.text}()\`` : "a blocking call";
    const fix =
      site?.isAsync === false
        ? "Await it in an async function; in place of `forEach`, use `for...of`."
        : "Put `await` before the call.";
    message = `A forgotten await: nothing waits for ${call}, so the task goes on without it. ${fix}`;
    return { kind, message, ending: `does not await ${call}` };
  }
  if (kind === "memory") {
    message = `Out of memory: the program asked for more than the limit of ${formatBytes(LIMITS.heapBytes)}.`;
    return { kind, message, ending: "runs out of memory" };
  }
  if (
    kind === "timeout" &&
    peakBytes > Math.max(GROWING_BYTES, run.meter.bytesHalfway * GROWING_FACTOR)
  ) {
    message = `Memory was still growing: it had reached ${formatBytes(peakBytes)} when the steps ran out.`;
    return { kind: "memory", message, ending: "is still allocating" };
  }
  if (kind === "timeout" && tasks?.some(({ op }) => op === Op.Frozen)) {
    message =
      "Timed out: this code keeps trying until a frozen task goes on, and it must not wait for another task.";
    return { kind, message, ending: "is still running" };
  }
  if (kind === "timeout") {
    message = describeTimeout(run, frames, spinning);
    return { kind, message, ending: "is still running" };
  }
  if (kind === "panic")
    return { kind, message: withCure(message, site, run.program), ending: "panics" };
  return { kind, message, ending: kind === "limit" ? "meets the limit" : "fails the test" };
}
