import { Event } from "../../protocol";
import type { Question } from "../../protocol/tools";
import type { ScheduleRun } from "../../schedule/run";
import type { Setup } from "../../schedule/setup";
import type { Tool } from "../../schedule/tool";
import { Journal } from "./journal";
import { failCheck } from "./note-checks";
import {
  noteOperation,
  noteSpawn,
  noteTimer,
  noteTouch,
  noteTransfer,
  noteWait,
} from "./note-operations";
import { ToldReader } from "./told-reader";

/**
 * Follows a schedule and keeps its journal. With plain code the journal has the operations, and
 * with narrated code also values, accesses, calls and awaits.
 */
export class Narrator implements Tool {
  readonly needs = { recording: true };
  readonly journal = new Journal();
  private readonly reader = new ToldReader(this.journal);
  private decisions = 0;
  private findings = 0;

  /** The run is stopped once it has taken `maxWork` steps. */
  constructor(private readonly maxWork = Infinity) {}

  /** With a follower the primitives say what they touch, as they do for a proof. */
  setUp(setup: Setup): Setup {
    const follower = { event: () => {}, picked: () => {} };
    return { ...setup, recording: true, follower, tools: [...(setup.tools ?? []), this] };
  }

  event(run: ScheduleRun, event: Event, task: number, a: number, b: number, c: number): void {
    const { journal } = this;
    this.noteFindings(run);
    switch (event) {
      case Event.Place:
        return this.reader.place(a, b);
      case Event.Told:
        return this.reader.read(run, task, a, b, c);
      case Event.Op:
        return noteOperation(journal, run);
      case Event.Block:
        return noteWait(journal, run, task, a, b);
      case Event.Touch:
        return noteTouch(journal, task, a, b);
      case Event.Overwrite:
        return noteTimer(journal, run, task, a);
      case Event.Spawn:
        return noteSpawn(journal, run, task, a, b);
      case Event.Put:
      case Event.Take:
      case Event.Rendezvous:
        return noteTransfer(journal, event, task, a);
      case Event.Edge:
        // A promise that one task settles and another awaits.
        journal.tasks[b].cause ??= journal.tasks[a > 0 ? a : task].lastDeed;
    }
  }

  picked(run: ScheduleRun, actor: number, running: number): void {
    const { journal } = this;
    const decision = run.decisions - 1;
    const isDecision = run.decisions > this.decisions;
    const notes = journal.tasks[Math.max(actor, 0)];
    journal.tasks[0].open = undefined;
    if (isDecision) notes.gate = { decision, actor };
    else if (actor < 0) notes.gate = undefined;
    if (running === 0 || actor === running) return;
    const deviates = run.deviations.at(-1)?.index === decision;
    journal.preemptions.push({ task: running, before: journal.steps.length, deviates });
  }

  hostCall(run: ScheduleRun): void {
    this.decisions = run.decisions;
    this.noteFindings(run);
    if ((this.journal.steps.at(-1)?.work ?? 0) > this.maxWork) run.stop();
  }

  answer(_: ScheduleRun, { name, detail }: Question): void {
    if (name === "value") this.reader.values.push(detail);
  }

  /** A finding is no event, so it is noticed at whatever comes next, or when the run is over. */
  noteFindings(run: ScheduleRun): void {
    for (; this.findings < run.findings.length; this.findings++) {
      const { kind, task, trace } = run.findings[this.findings];
      const notes = this.journal.tasks[task];
      if (kind === "deadlock" || kind === "leak" || !notes) continue;
      // An error is a panic only once it has left every call, so the call that threw it is over.
      const thrown = kind === "panic" && notes.stack.length === 0 ? notes.thrown : undefined;
      if (thrown) thrown.brief = true;
      const uses = kind === "assertion" ? failCheck(this.journal, run, task, trace) : [];
      this.journal.add(run, "failure", task, trace, thrown?.call).uses = uses;
    }
  }
}
