import { draftFindings } from "../explain/findings";
import { isWorthTelling, phrase } from "../explain/operations";
import { describeAt, locationOf, taskName } from "../explain/wording";
import { waitReason } from "../observe/dump";
import { Event, isAccess, MAIN_TASK, Op, Reg } from "../protocol";
import type { Question, TraceEvent } from "../protocol/tools";
import type { Location } from "../report";
import type { ScheduleRun } from "../schedule/run";
import type { Tool } from "../schedule/tool";
import type { Arrow, Instant, Lane, Mark, Region, Timeline } from "../views/timeline";
import { instantOf, Recorder } from "./recorder";

const MAX_EVENTS = 300_000;
const MAX_TEXT = 200;

type Point = Arrow["from"];

const ARROW_KINDS: Partial<Record<Op, Arrow["kind"]>> = {
  [Op.Send]: "channel",
  [Op.Recv]: "channel",
  [Op.Select]: "channel",
  [Op.Lock]: "lock",
  [Op.RLock]: "lock",
};

/** Makes the timeline of one recorded schedule. */
export class TimelineRecorder implements Tool {
  readonly needs = { recording: true };
  private readonly recorder = new Recorder();
  private readonly arrows: Arrow[] = [];
  /** Arrows that end where their task next runs. */
  private readonly unfinished = new Map<number, Omit<Arrow, "to">[]>();
  private readonly buffered = new Map<number, Point[]>();
  private readonly unlocks = new Map<number, Point>();
  private readonly logs: Mark[] = [];
  private readonly regions = new Map<number, Omit<Region, "to"> & { to?: Instant }>();
  private truncated = false;

  /** What a hidden test traces is withheld, like what it prints. */
  constructor(private readonly hidden: boolean) {}

  event(run: ScheduleRun, event: Event, task: number, a: number, b: number, c: number): void {
    this.recorder.event(run, event, task, a, b, c);
    if (isAccess(event)) return;
    const here = { ...instantOf(run), task: run.registers[Reg.Task] };
    if (event === Event.Spawn) this.aim("start", { ...here, task }, a);
    else if (event === Event.Put) {
      if (!this.buffered.has(a)) this.buffered.set(a, []);
      this.buffered.get(a)?.push({ ...here, task });
    } else if (event === Event.Take) {
      const from = this.buffered.get(a)?.shift();
      // A receiver that was waiting gets its arrow when it is woken.
      if (from?.task && task === here.task && from.task !== task)
        this.arrows.push({ kind: "channel", from, to: here });
    } else if (event === Event.Op && (a === Op.Unlock || a === Op.RUnlock))
      this.unlocks.set(b, here);
    else if (event === Event.Op && a === Op.Wake)
      this.aim(ARROW_KINDS[c as Op] ?? "wake", here.task ? here : this.unlocks.get(b), task);

    this.truncated =
      this.recorder.size + run.observer.operations.length + this.logs.length > MAX_EVENTS;
    if (this.truncated) run.stop();
  }

  picked(run: ScheduleRun, actor: number, running: number): void {
    this.recorder.picked(run, actor, running);
    for (const arrow of this.unfinished.get(actor) ?? [])
      this.arrows.push({ ...arrow, to: { ...instantOf(run), task: actor } });
    this.unfinished.delete(actor);
  }

  answer(run: ScheduleRun, { name, detail }: Question): void {
    if (name === "trace" && !this.hidden) this.trace(run, detail);
  }

  private aim(kind: Arrow["kind"], from: Point | undefined, to: number): void {
    if (from?.task && from.task !== to)
      this.unfinished.set(to, [...(this.unfinished.get(to) ?? []), { kind, from }]);
  }

  private trace(
    run: ScheduleRun,
    { phase, kind = "region", id = 0, text: whole, partOf, milliseconds = 0 }: TraceEvent,
  ): void {
    const [now, task, text] = [instantOf(run), run.registers[Reg.Task], whole.slice(0, MAX_TEXT)];
    const open = this.regions.get(id);
    if (phase === "begin") this.regions.set(id, { kind, name: text, task, from: now, partOf });
    else if (phase === "end" && open) open.to = now;
    else if (phase === "log")
      this.logs.push({
        ...now,
        kind: "log",
        task,
        text,
        location: placeOf(run, run.observer.traces.capture(run.registers)),
      });
    else if (phase === "snapshot") {
      const virtualMs = Math.max(now.virtualMs - milliseconds, 0);
      const step =
        run.observer.operations.find((each) => each.virtualMs >= virtualMs)?.step ?? now.step;
      this.regions.set(-this.regions.size - 1, {
        kind: "snapshot",
        name: text,
        task,
        from: { step, virtualMs },
        to: now,
      });
    }
  }

  timeline(run: ScheduleRun, test: string | undefined): Timeline {
    const end = instantOf(run);
    const main = run.observer.operations.find(
      ({ task, op }) => task === MAIN_TASK && op === Op.Exit,
    );
    return {
      test,
      end,
      returned: main && { step: main.step, virtualMs: main.virtualMs },
      lanes: this.lanes(run, end),
      arrows: this.arrows,
      marks: [...operationMarks(run), ...this.logs, ...failures(run)].sort(
        (a, b) => a.step - b.step,
      ),
      regions: [...this.regions.values()].map((region) => ({ ...region, to: region.to ?? end })),
      samples: run.meter.samples,
      truncated: this.truncated,
    };
  }

  private lanes(run: ScheduleRun, end: Instant): Lane[] {
    const { observer } = run;
    return this.recorder.lanes.slice(1).map((spans, at) => ({
      task: at + 1,
      name: taskName(observer, at + 1),
      startedAt: placeOf(run, observer.tasks[at + 1].trace),
      spans: spans.map(({ state, from, to = end, op, trace }) => {
        const [site] = observer.traces.frames(trace, 1);
        const wait = op !== undefined && {
          text: describeAt(op, true, trace, observer),
          reason: waitReason(op),
        };
        return { state, from, to, ...wait, location: site && locationOf(site) };
      }),
    }));
  }
}

function placeOf(run: ScheduleRun, trace: number): Location | undefined {
  const [site] = run.observer.traces.frames(trace, 1);
  return site && locationOf(site);
}

function operationMarks(run: ScheduleRun): Mark[] {
  return run.observer.operations
    .filter((each) => each.task !== 0 && each.op !== Op.Wake && isWorthTelling(each, run))
    .map((operation) => {
      const { task, step, virtualMs, trace } = operation;
      return {
        kind: "operation",
        task,
        step,
        virtualMs,
        text: phrase(operation, run),
        location: placeOf(run, trace),
      };
    });
}

function failures(run: ScheduleRun): Mark[] {
  return draftFindings(run).flatMap(({ kind, message, focus }, number): Mark[] => {
    const isRace = kind === "race";
    const stuck = (focus.stuck ?? []).map((task) => ({
      ...instantOf(run),
      task,
      text: "",
      trace: run.observer.lastWaits.get(task) ?? 0,
    }));
    return [...(focus.moments ?? []), ...stuck].map(({ task, step, virtualMs, text, trace }) => ({
      kind: isRace ? "race" : "failure",
      task,
      step,
      virtualMs,
      text: isRace ? text : message.split("\n")[0],
      location: placeOf(run, trace),
      ...(isRace && { race: number }),
    }));
  });
}
