import { Reg } from "../../protocol";
import type { ScheduleRun } from "../../schedule/run";
import { Call } from "./call";
import type { Gate, Step, StepKind } from "./step";

/** What is known of a task, or of the timers, which are task 0. */
export interface TaskNotes {
  root: Call;
  /** The calls that are running, outermost first. */
  stack: Call[];
  last?: Step;
  /** The last step that is no `await`. */
  lastDeed?: Step;
  /** The operation that is still being carried out. */
  open?: Step;
  waits: Step[];
  /** The steps that took the locks that it holds. */
  locks: Step[];
  /** The arguments of the calls that it is about to make, by site. */
  args: Map<number, (string | undefined)[]>;
  /** Where the latest error began. */
  thrown?: Step;
  cause?: Step;
  gate?: Gate;
}

/** A task could have gone on, and another ran. */
export interface Preemption {
  task: number;
  /** The index of the next step. */
  before: number;
  /** The plain schedule would have let it go on. */
  deviates: boolean;
}

/** The steps of one schedule, as they come. */
export class Journal {
  readonly steps: Step[] = [];
  readonly preemptions: Preemption[] = [];
  readonly tasks: TaskNotes[] = [];
  /** For each channel, the steps that sent the values in its buffer. */
  readonly buffers = new Map<number, (Step | undefined)[]>();
  /** For each flight of a singleflight, the step that started it. */
  readonly flights = new Map<number, Step>();

  constructor() {
    this.addTask(0, 0, null);
  }

  addTask(task: number, site: number, origin: Call | null): TaskNotes {
    const root = new Call("task", task, site, origin, 0);
    return (this.tasks[task] = { root, stack: [], waits: [], locks: [], args: new Map() });
  }

  callOf(task: number): Call {
    const { stack, root } = this.tasks[task];
    return stack.at(-1) ?? root;
  }

  add(
    run: ScheduleRun,
    kind: StepKind,
    task: number,
    trace: number,
    call = this.callOf(task),
  ): Step {
    const notes = this.tasks[task];
    const { traces } = run.observer;
    const site = traces.siteNumberOf(trace);
    const { position, virtualMs } = run.observer.now();
    const step: Step = {
      index: this.steps.length,
      key: kind === "await" || kind === "turn" ? 0 : call.nextKey(site),
      kind,
      task,
      call,
      site,
      trace,
      virtualMs,
      work: run.registers[Reg.Steps],
      position,
      uses: [],
      gate: notes.locks[0]?.gate ?? notes.gate,
    };
    this.steps.push(step);
    notes.last = step;
    if (kind === "await" || kind === "turn" || kind === "check") return step;
    notes.lastDeed = step;
    step.cause = call.cause ?? notes.cause;
    call.cause = notes.cause = undefined;
    return step;
  }
}
