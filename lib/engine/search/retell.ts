/** Runs a failing schedule again, to give its findings whole stacks and stories. */
import { draftFindings } from "../explain/findings";
import type { FindingDraft } from "../explain/finding-draft";
import { Narrator } from "../explain/story/narrator";
import { spinTeller } from "../explain/story/spins";
import { Storyteller } from "../explain/story/storyteller";
import type { Finding } from "../report";
import { replaying } from "../schedule/policies";
import type { ScheduleRun, TimedFinding } from "../schedule/run";
import type { LoadedTarget } from "./exploration";
import { confirm, findReversal, type Reversal } from "./swap";

/** Narrated code is several times slower, so a longer schedule is told by its operations alone. */
export const MAX_NARRATED_STEPS = 300_000;
const SPIN_STEPS = 50_000;
/** Each costs a pass over the schedule, and a reader seldom gets further. */
const MAX_STORIES = 8;

interface Retelling {
  drafts: FindingDraft[];
  tellers: Storyteller[];
  reversal?: Reversal;
}

/** Gives the findings but for those of budgets, or nothing if the schedule went another way. */
export function retell(loaded: LoadedTarget, shown: ScheduleRun): Finding[] | undefined {
  if (shown.abandoned || draftFindings(shown).length === 0) return undefined;
  const narrates = shown.metrics.steps <= MAX_NARRATED_STEPS;
  // A program that looks at its own heap or overflows its stack can tell that it is narrated.
  const retelling =
    (narrates && loaded.narrating?.(() => follow(loaded, shown))) || follow(loaded, shown);
  if (!retelling) return undefined;
  const { drafts, tellers, reversal } = retelling;
  const swap = reversal && confirm(loaded, shown, reversal);
  return drafts.map(({ focus: _, ...finding }, at) => {
    const story = tellers.at(at)?.tell(at === 0 ? swap : undefined);
    return story ? { ...finding, story } : finding;
  });
}

/** A run that is out of steps is too long to repeat, but a loop that spins shows in its beginning. */
export function retellSpin(loaded: LoadedTarget, shown: ScheduleRun, finding: Finding): Finding {
  const { task, trace } = shown.findings.at(-1) as TimedFinding;
  const [place] = shown.observer.traces.frames(trace, 1);
  if (!place || !loaded.narrating) return finding;
  const found = loaded.narrating(() => {
    const narrator = new Narrator(SPIN_STEPS);
    const run = loaded.run(narrator.setUp({ ...shown.setup, policy: replaying(shown.deviations) }));
    const teller = spinTeller(run, narrator.journal, task, place);
    return teller && { teller, reversal: findReversal(loaded, run, teller.conflicts()) };
  });
  const story = found?.teller.tell(found.reversal && confirm(loaded, shown, found.reversal));
  return story ? { ...finding, story } : finding;
}

function follow(loaded: LoadedTarget, shown: ScheduleRun): Retelling | undefined {
  const narrator = new Narrator();
  const run = loaded.run(narrator.setUp({ ...shown.setup, policy: replaying(shown.deviations) }));
  narrator.noteFindings(run);
  const drafts = draftFindings(run);
  if (outline(run, drafts) !== outline(shown, draftFindings(shown))) return undefined;
  // A target may run with tools of its own in place of the setup's, and then has no journal.
  if (!run.tools.includes(narrator)) return { drafts, tellers: [] };
  const tellers = drafts
    .slice(0, MAX_STORIES)
    .map(({ focus }) => new Storyteller(run, narrator.journal, focus));
  // A race or a forgotten await is as wrong in an order that happens to pass.
  const dependsOnOrder = drafts.every(({ kind }) => kind !== "race" && kind !== "unawaited");
  const reversal = dependsOnOrder ? findReversal(loaded, shown, tellers[0].conflicts()) : undefined;
  return { drafts, tellers, reversal };
}

function outline({ decisions, metrics }: ScheduleRun, drafts: FindingDraft[]): string {
  return JSON.stringify([
    decisions,
    metrics.steps,
    drafts.map(({ kind, message, locations }) => [kind, message, locations]),
  ]);
}
