/**
 * Guesses what each actor's next step will touch, from what it touched there in earlier schedules.
 * A task offers its turn just after an operation, so its site says what it did and not what it
 * will do: the last turn of a loop looks like all the others.
 *
 * Invariant: a guess only steers sampling. A wrong one can waste a schedule, and nothing more.
 */
import { Event, Resource, Touch } from "../../protocol";
import { hashPair } from "../../random";
import type { Decision } from "../../schedule/decision";
import { Visits } from "../../schedule/visits";

export interface NextStep {
  /** The same for steps that do the same thing at the same place, whichever task takes them. */
  kind: number;
  /** 0 if it touches nothing shared. */
  resource: number;
  onlyReads: boolean;
}

/** Memory stays flat however many schedules are run. */
const MAX_KNOWN = 30_000;
const MAX_RESOURCES = 200;

export class Foresight {
  /** Those that two tasks have touched, in the order in which that was seen. */
  readonly contended: number[] = [];
  private readonly users = new Map<number, number>();
  private readonly known = new Map<number, NextStep>();
  private visits = new Visits();
  /** By task: a hash of where it is, and one that also says who it is and which visit this is. */
  private places: number[] = [];
  private moments: number[] = [];
  private guesses: (NextStep | undefined)[] = [];
  /** The step that is being taken, until it has touched something. */
  private watched: { place: number; moment: number; isPicked: boolean } | null = null;
  private isLearning = false;

  /** While it learns, it has to be told of the schedule's picks and events. */
  begin(isLearning: boolean): void {
    this.isLearning = isLearning;
    this.visits = new Visits();
    [this.places, this.moments, this.guesses, this.watched] = [[], [], [], null];
    if (this.known.size > MAX_KNOWN) this.known.clear();
  }

  nextOf(actor: number): NextStep | undefined {
    if (actor < 0) return undefined;
    if (this.places[actor] === undefined) this.move(actor, 0);
    return (this.guesses[actor] ??=
      this.known.get(this.moments[actor]) ?? this.known.get(this.places[actor]));
  }

  /** A name for the actor's next step, which is usually the same in other schedules. */
  momentOf(actor: number): number {
    if (actor < 0) return hashPair(actor, this.visits.to(actor, 0).count);
    if (this.places[actor] === undefined) this.move(actor, 0);
    return this.moments[actor];
  }

  /** Before each decision. */
  arrive({ running, site }: Decision): void {
    if (running > 0) this.move(running, site + 1);
  }

  /** After each decision that picks an actor. */
  leave(actor: number): void {
    if (actor < 0) return void this.visits.to(actor, 0).count++;
    if (this.places[actor] === undefined) this.move(actor, 0);
    const place = this.places[actor];
    if (this.isLearning) {
      this.learn(0, Touch.Read);
      this.watched = { place, moment: this.moments[actor], isPicked: false };
    }
    // If it blocks before it offers its turn again, this is where it will wake.
    this.move(actor, hashPair(place, -1));
  }

  picked(): void {
    if (this.watched?.isPicked) this.learn(0, Touch.Read);
    else if (this.watched) this.watched.isPicked = true;
  }

  event(event: Event, task: number, resource: number, how: number): void {
    if (event !== Event.Touch || resource <= Resource.Microtasks) return;
    this.learn(resource, how);
    const user = this.users.get(resource);
    if (user === undefined && this.users.size < MAX_KNOWN) this.users.set(resource, task);
    if (!user || user === task || this.contended.length >= MAX_RESOURCES) return;
    this.users.set(resource, 0);
    this.contended.push(resource);
  }

  private move(task: number, place: number): void {
    const visit = this.visits.to(task, place).count++;
    this.places[task] = place;
    this.moments[task] = hashPair(hashPair(place, task), visit);
    this.guesses[task] = undefined;
  }

  private learn(resource: number, how: Touch): void {
    if (this.watched === null) return;
    const { place, moment } = this.watched;
    const step = { kind: hashPair(place, resource), resource, onlyReads: how === Touch.Read };
    this.known.set(moment, step).set(place, step);
    this.watched = null;
  }
}
