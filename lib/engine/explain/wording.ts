/** The words for tasks, places and operations that every explanation shares. */
import type { SiteInfo } from "../compile/program";
import { situationPrefix } from "../format";
import type { Observer } from "../observe/observer";
import { MAIN_TASK, Op } from "../protocol";
import type { Finding, Frame, Location, Note } from "../report";
import type { ScheduleRun } from "../schedule/run";

export function locationOf({ file, line }: Location): Location {
  return { file, line };
}

export function uniqueLocations(places: (Location | undefined)[]): Location[] {
  const byLine = new Map(
    places.flatMap((at) => (at ? [[`${at.file}:${at.line}`, at] as const] : [])),
  );
  return [...byLine.values()].map(locationOf);
}

export function stackOf(frames: SiteInfo[]): Frame[] {
  return frames.map(({ within, file, line }) => ({ name: within, file, line }));
}

export function noteAt(text: string, frames: SiteInfo[]): Note {
  if (frames.length === 0) return { text };
  return {
    text,
    location: locationOf(frames[0]),
    ...(frames.length > 1 && { stack: stackOf(frames) }),
  };
}

export function taskName(observer: Observer, task: number): string {
  if (task === 0) return "a timer";
  if (task === MAIN_TASK) return "main";
  const { name } = observer.tasks[task];
  return name ? `task ${task} (${name})` : `task ${task}`;
}

export function startNote(observer: Observer, task: number): Note[] {
  if (task <= MAIN_TASK) return [];
  const { parent, trace } = observer.tasks[task];
  const text = `${taskName(observer, task)} was started by ${taskName(observer, parent)}`;
  return [noteAt(text, observer.traces.frames(trace))];
}

/** A finding that does not say what the situation was when it came gets that of the whole run. */
export function inSituation({ situation: own, ...finding }: Finding, run: ScheduleRun): Finding {
  const situation = own ?? run.situation.describe();
  if (situation === "") return finding;
  return { ...finding, message: situationPrefix(situation) + finding.message, situation };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

interface Phrases {
  /** `%` stands for what is acted on. */
  does: string;
  waits?: string;
  /** What it is called where the code does not name it. */
  noun?: string;
}

const PHRASES: Record<Op, Phrases> = {
  [Op.Load]: { does: "loads %", noun: "a shared value" },
  [Op.CompareAndSwap]: { does: "tries to swap %", noun: "a shared value" },
  [Op.Swap]: { does: "swaps %", noun: "a shared value" },
  [Op.TryLock]: { does: "tries to take %", noun: "a lock" },
  [Op.Select]: { does: "selects", waits: "waits in a select" },
  [Op.Peek]: { does: "checks %", noun: "shared state" },
  [Op.Gosched]: { does: "gives way" },
  [Op.Lock]: { does: "locks %", waits: "waits to lock %", noun: "a mutex" },
  [Op.Unlock]: { does: "unlocks %", noun: "a mutex" },
  [Op.RLock]: { does: "read-locks %", waits: "waits to read-lock %", noun: "a mutex" },
  [Op.RUnlock]: { does: "read-unlocks %", noun: "a mutex" },
  [Op.Sleep]: { does: "sleeps", waits: "sleeps" },
  [Op.Send]: { does: "sends on %", waits: "waits to send on %", noun: "a channel" },
  [Op.Recv]: { does: "receives from %", waits: "waits to receive from %", noun: "a channel" },
  [Op.Close]: { does: "closes %", noun: "a channel" },
  [Op.Store]: { does: "stores to %", noun: "a shared value" },
  [Op.Update]: { does: "updates %", noun: "a shared value" },
  [Op.Go]: { does: "starts %", waits: "waits for a place in %", noun: "a group" },
  [Op.Add]: { does: "adds to %", noun: "a WaitGroup" },
  [Op.Done]: { does: "marks % done", noun: "its work" },
  [Op.Wait]: { does: "finds % at zero", waits: "waits for %", noun: "a WaitGroup" },
  [Op.Once]: { does: "enters %", waits: "waits for the first call of %", noun: "a Once" },
  [Op.CondWait]: { does: "waits on %", waits: "waits for a signal on %", noun: "a Cond" },
  [Op.Signal]: { does: "signals %", noun: "a Cond" },
  [Op.Broadcast]: { does: "broadcasts on %", noun: "a Cond" },
  [Op.SemAcquire]: { does: "acquires %", waits: "waits to acquire %", noun: "a semaphore" },
  [Op.SemRelease]: { does: "releases %", noun: "a semaphore" },
  [Op.Cancel]: { does: "cancels a context" },
  [Op.StopTimer]: { does: "stops %", noun: "a timer" },
  [Op.ResetTimer]: { does: "resets %", noun: "a timer" },
  [Op.Resolve]: { does: "settles a promise" },
  [Op.Print]: { does: "prints" },
  [Op.RunTest]: { does: "runs a subtest", waits: "waits for another part of the test" },
  [Op.Await]: { does: "awaits", waits: "awaits a promise" },
  [Op.Wake]: { does: "is woken" },
  [Op.Exit]: { does: "ends" },
  [Op.Fire]: { does: "fires" },
  [Op.Picked]: { does: "selects %" },
  [Op.Frozen]: { does: "is frozen" },
};

/** What a method was called on: `this.mu` for `this.mu.lock`. */
export function receiverOf(site: SiteInfo | undefined): string | undefined {
  return /^(.+)\.[^.()]+$/.exec(site?.text ?? "")?.[1];
}

export function describeOp(op: Op, waiting: boolean, object: string | undefined): string {
  const { does, waits, noun } = PHRASES[op];
  return ((waiting && waits) || does).replace("%", () => object ?? noun ?? "");
}

/** An operation in words. One that is inside the library or a hidden test is told by the call that led to it. */
export function describeAt(op: Op, waiting: boolean, trace: number, { traces }: Observer): string {
  const site = traces.siteOf(trace);
  const call = site ? undefined : traces.frames(trace, 1)[0]?.text;
  if (waiting && call) return `waits in \`${call}\``;
  const receiver = receiverOf(site ?? undefined);
  return describeOp(op, waiting, receiver && `\`${receiver}\``);
}
