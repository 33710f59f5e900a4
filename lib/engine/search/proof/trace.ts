/** Reads one schedule's log into steps, their partial order, and the pairs that could be swapped. */
import { CLOCK_ACTOR, Event, isAccess, Resource, Touch } from "../../protocol";
import { Causes } from "./causes";
import { addTouches, bitOf } from "./footprint";
import { History } from "./history";
import { Spinners } from "./spinners";
import { type Clock, mergeInto, precedes, type Step } from "./step";
import { UnofferedUses } from "./unoffered";

/** Kinds of unoffered use, beside the iterators' identities. */
const [WRITTEN, PRINTED] = [-1, -2];

const OF_COUNTERS = new Set([Touch.Add, Touch.Done, Touch.Wait, Touch.CoveredAdd]);

export interface TraceListener {
  /** `rivals` are earlier steps that it depends on, and that nothing else makes it follow. */
  ended(step: Step, rivals: Step[]): void;
  /** The step has stopped a timer that was due, or taken a lock that was about to change hands. */
  disabled(step: Step, actor: number): void;
  /** The schedule has orders that swapping its steps does not reach. */
  incomplete(): void;
  /** A counter may reach zero too soon, so the order of all its operations matters. */
  counterReused(): void;
}

export class Trace {
  readonly steps: Step[] = [];
  readonly spinners = new Spinners();
  private readonly latest = new Map<number, Step>();
  private readonly causes = new Causes((task) => this.latest.get(task));
  private readonly history = new History();
  private readonly unoffered = new UnofferedUses();
  /** All steps up to the clock's last move, which happens only when none is left to run. */
  private readonly earlier: Clock = [];
  private current: Step | null = null;
  private hasOperated = false;

  /** With `strictCounters`, all operations on one counter depend on each other. */
  constructor(
    private readonly listener: TraceListener,
    private readonly strictCounters: boolean,
  ) {}

  get actors(): number {
    return this.latest.size;
  }

  begin(actor: number): Step {
    const last = this.latest.get(actor);
    const clock = last?.clock.slice() ?? [];
    mergeInto(clock, this.earlier);
    for (const cause of this.causes.take(actor)) mergeInto(clock, cause.clock);
    const footprint = new Map([
      [Resource.World, bitOf(actor === CLOCK_ACTOR ? Touch.Write : Touch.Read)],
    ]);
    if (actor > 0) footprint.set(Resource.Microtasks - actor, bitOf(Touch.Write));
    const lane = last?.lane ?? this.latest.size;
    const step = (this.current = { position: this.steps.length, actor, lane, footprint, clock });
    this.steps.push(step);
    this.latest.set(actor, step);
    this.hasOperated = false;
    return step;
  }

  end(): void {
    const step = this.current;
    if (step === null) return;
    this.current = null;
    const rivals: Step[] = [];
    for (const other of this.history.conflictsWith(step)) {
      if (precedes(other, step.clock)) continue;
      rivals.push(other);
      mergeInto(step.clock, other.clock);
    }
    step.clock[step.lane] = step.position + 1;
    this.history.record(step);
    this.listener.ended(step, rivals);
  }

  event(event: Event, task: number, a: number, b: number, c: number): void {
    if (event === Event.ClockMoved) return this.clockMoved();
    const step = this.current;
    if (step === null) return;
    if (event === Event.Touch) this.touch(step, a, b, c);
    else if (event === Event.Turn) this.spinners.turn(task, a);
    else if (event === Event.Spawn) this.spinners.work(step.actor);
    else if (event === Event.Ready) this.causes.add(a === CLOCK_ACTOR ? 0 : a, step);
    else if (event === Event.Unready) this.listener.disabled(step, a);
    else if (!isAccess(event)) this.causes.event(step, event, task, a, b);
    else if (event === Event.Write || event === Event.WriteAll) this.use(step, WRITTEN, PRINTED);
  }

  private clockMoved(): void {
    this.spinners.clockMoved();
    // An early timer moves it in a step like any other.
    if (this.current?.actor === CLOCK_ACTOR) return;
    this.end();
    for (const { clock } of this.latest.values()) mergeInto(this.earlier, clock);
    this.unoffered.clear();
  }

  private touch(step: Step, resource: number, told: Touch, amount: number): void {
    if (told === Touch.Advance) return this.use(step, resource, resource);
    if (told === Touch.Inspect) return this.use(step, PRINTED, WRITTEN);
    if (resource === Resource.Memory && told === Touch.Write) this.use(step, WRITTEN, PRINTED);
    const how = this.refined(step, resource, told, amount);
    addTouches(step.footprint, resource, bitOf(how));
    for (const task of this.spinners.touch(step.actor, resource, how)) this.causes.add(task, step);
    this.hasOperated = true;
  }

  private use(step: Step, kind: number, conflicting: number): void {
    if (!this.unoffered.allPrecede(conflicting, step)) this.listener.incomplete();
    this.unoffered.add(kind, step, this.hasOperated);
    this.spinners.work(step.actor);
  }

  /** Some touches commute only under conditions that the runtime cannot know of. */
  private refined(step: Step, resource: number, how: Touch, amount: number): Touch {
    const { history } = this;
    if (how === Touch.Close) return history.areSendsOver(resource, step) ? how : Touch.Write;
    if (!OF_COUNTERS.has(how)) return how;
    if (this.strictCounters) return Touch.Write;
    if (!this.commutesOnCounter(step, resource, how, amount)) this.listener.counterReused();
    return how;
  }

  /** They all do while every add comes before a wait or after its end, and no `done` is early. */
  private commutesOnCounter(step: Step, counter: number, how: Touch, amount: number): boolean {
    const { history } = this;
    if (how === Touch.Done) return history.spend(counter, step, amount);
    if (how === Touch.Wait) {
      return history.stepsThat(Touch.Add, counter).every((add) => precedes(add, step.clock));
    }
    history.credit(counter, step, amount);
    return how === Touch.CoveredAdd || history.areOver(counter, Touch.Wait, step);
  }
}
