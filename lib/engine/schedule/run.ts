import type { Program } from "../compile/program";
import { Observer } from "../observe/observer";
import type { Moment } from "../observe/race-detector";
import { Clock, Reg, type RuntimeFinding, type TestEvent } from "../protocol";
import type { Budgets } from "../report";
import type { Sandbox } from "../sandbox/sandbox";
import { encodeToken } from "../token";
import type { Deviation } from "./decision";
import { Draws } from "./draws";
import { Meter } from "./meter";
import { PauseControl, type PauseScript } from "./pause";
import { PropertyKeys } from "./property-keys";
import { Scheduler } from "./scheduler";
import type { Follower, Setup } from "./setup";
import { Situation } from "./situation";
import type { StepLimit } from "./step-limit";
import type { Needs, Tool } from "./tool";

export type TimedFinding = RuntimeFinding & { moment: Moment; situation?: string };

/**
 * The state of one schedule, which `runSchedule` fills in. Tools are given it while the schedule
 * runs, and the search and the explanations read it afterwards.
 */
export class ScheduleRun {
  readonly scheduler: Scheduler;
  readonly observer: Observer;
  readonly meter: Meter;
  readonly draws: Draws;
  readonly keys: PropertyKeys;
  readonly situation = new Situation();
  readonly control = new PauseControl();
  /** All but the races, which the observer has, and the budgets, which `explain` checks. */
  readonly findings: TimedFinding[] = [];
  readonly tests: TestEvent[] = [];
  output = "";
  /** It ended with `HostCall.Abandon`, and says nothing about the program. */
  abandoned = false;
  /** The program called `Math.random`, so the decisions alone do not determine the run. */
  usedRandom = false;
  /** It set a timer that could have beaten the work of another task, had timers fired early. */
  earlyTimersUntried = false;
  /** It could have gone on in a way that no decision offered. */
  withheld = false;
  /** It ran out of steps while its tasks polled, perhaps for what a timer would have brought. */
  starvedClock = false;

  constructor(
    private readonly sandbox: Sandbox,
    readonly program: Program,
    readonly setup: Setup,
    readonly follower: Follower | undefined,
    readonly tools: Tool[],
    readonly limit: StepLimit,
  ) {
    this.scheduler = new Scheduler(setup.policy, setup.mode.version);
    this.meter = new Meter(sandbox, limit.steps);
    this.draws = new Draws(setup.forcedDraws);
    this.keys = new PropertyKeys(program.keys);
    this.observer = new Observer(
      program,
      this.scheduler,
      setup.mode.race,
      this.isRecording,
      (...event) => {
        for (const tool of tools) tool.event?.(this, ...event);
      },
      follower,
    );
  }

  get deviations(): Deviation[] {
    return this.scheduler.deviations;
  }

  get decisions(): number {
    return this.scheduler.decisions;
  }

  get metrics(): Required<Budgets> {
    return this.meter.metrics;
  }

  /** Only until the sandbox runs again. */
  get registers(): Int32Array {
    return this.sandbox.registers;
  }

  get isRecording(): boolean {
    return !!this.setup.recording || this.needs("recording");
  }

  /** The runtime is running a tool's commands, so what it does is no part of the schedule. */
  get isPaused(): boolean {
    return this.control.isPaused;
  }

  needs(what: keyof Needs): boolean {
    return this.tools.some(({ needs }) => needs?.[what]);
  }

  /** The tool of this class, which the run must have. */
  tool<T extends Tool>(type: new (...args: never[]) => T): T {
    const found = this.tools.find((tool): tool is T => tool instanceof type);
    if (!found) throw new Error(`The schedule was run without a ${type.name}.`);
    return found;
  }

  /** Replays this schedule. `test` is a `testId`, or 0 for a program. */
  token(test: number): string {
    const { mode, input } = this.setup;
    const { deviations, usedRandom, draws } = this;
    const randomSeed = usedRandom ? this.setup.randomSeed : 0;
    return encodeToken({ mode, randomSeed, forcedDraws: draws.forced, test, deviations, input });
  }

  /** Runs `script` as soon as the current host call returns, unless the run is paused already. */
  pause(script: PauseScript): void {
    if (this.isPaused) return;
    this.control.start(script);
    this.registers[Reg.PauseRequested] = 1;
  }

  /** Ends the schedule at the next host call, or when the pause ends. */
  stop(): void {
    this.control.stopRequested = true;
  }

  /** Has the observer read the events that the runtime has logged since the last time. */
  drain(): void {
    this.observer.drain(this.sandbox.registers, this.sandbox.clock[Clock.Now]);
  }

  /** Adds a finding that the host made, at the running task's current line. */
  failHere(kind: RuntimeFinding["kind"], message?: string): void {
    const { registers, observer } = this;
    this.drain();
    const trace = observer.traces.capture(registers);
    this.findings.push({ kind, message, task: registers[Reg.Task], trace, moment: observer.now() });
  }
}
