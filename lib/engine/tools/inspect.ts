import { JobError } from "../job";
import { replaying } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";
import type { LoadedTarget } from "../search/exploration";
import type { Session, Target } from "../session/session";
import { choose, listTests } from "../testing/listing";
import type { Request, Views } from "../views";
import { PROFILE_KINDS, type Profiles } from "../views/profiles";
import { historyOf } from "./choice-history";
import { debug, type StatementIndex } from "./debugger";
import { ManualScheduler } from "./manual-scheduler";
import { mergeProfiles } from "./profile-builder";
import { Profiler } from "./profiler";
import { TimelineRecorder } from "./timeline";

type Inspected = Target & { name?: string };
type Replay = (setup: Partial<Setup>) => ScheduleRun;

/** Answers `Inspector.inspect`: replays one schedule with the tool for the requested view. */
export function inspect(
  session: Session,
  request: Request,
  cache: { statements?: StatementIndex },
): Views[keyof Views] {
  const targets = targetsOf(session);
  const [target] = targets;
  if (request.view !== "timeline" && targets.some(({ hidden }) => hidden)) {
    throw new JobError("A hidden test shows only its timeline.");
  }
  if (request.view === "profiles") {
    const each = targets.map((one) => profile(replayOf(session, session.load(one))));
    return Object.fromEntries(
      PROFILE_KINDS.map((kind) => [
        kind,
        mergeProfiles(
          kind,
          each.map((own) => own[kind]),
        ),
      ]),
    ) as Profiles;
  }

  const loaded = session.load(target);
  const replay = replayOf(session, loaded);
  if (request.view === "debug") {
    const job = JSON.stringify([session.program.code, session.program.sites, session.options]);
    return debug((tool) => replay({ recording: true, tools: [tool] }), request, job, cache);
  }
  if (request.view === "timeline") {
    const recorder = new TimelineRecorder(!!target.hidden);
    return recorder.timeline(replay({ tools: [recorder] }), target.name);
  }
  const scheduler = new ManualScheduler(request);
  const mode = { ...session.mode, fineGrained: true };
  const run = replay({ mode, policy: scheduler.policy, recording: true, tools: [scheduler] });
  const view = scheduler.view(run, run.token(target.id));
  return { ...view, history: historyOf(loaded, run, scheduler.moves) };
}

function targetsOf(session: Session): Inspected[] {
  const { entry } = session.program;
  if (entry) return [session.mainTarget(entry)];
  const listed = listTests(session);
  // What there is to see of a file that fails to load is its loading.
  if ("failure" in listed) return [{ plan: listed.plan, id: 0, hidden: listed.hidden }];
  const { run, bench } = session.options;
  const benchmarks =
    bench === undefined || session.replaying ? [] : choose(session, listed, "benchmark", bench);
  const targets = [...benchmarks, ...choose(session, listed, "test", run)];
  if (targets.length === 0) throw new JobError("There is no test to look at.");
  return targets;
}

function replayOf(session: Session, loaded: LoadedTarget): Replay {
  const { mode, randomSeed, forcedDraws, deviations, input } =
    session.replaying ?? session.plainSchedule();
  return (setup) =>
    loaded.run({ mode, randomSeed, forcedDraws, input, policy: replaying(deviations), ...setup });
}

/** The first run finds when the heap is at its highest, and the second looks at it then. */
function profile(replay: Replay): Profiles {
  const { meter, setup } = replay({});
  const profiler = new Profiler(meter.peakStep);
  const run = replay({ mode: { ...setup.mode, race: false }, tools: [profiler] });
  return Object.fromEntries(
    PROFILE_KINDS.map((kind) => [kind, profiler.profile(run, kind)]),
  ) as Profiles;
}
