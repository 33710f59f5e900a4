/**
 * Decides who runs next in one schedule. The plain schedule runs a task until it blocks, yields or
 * has had `QUANTUM` decisions, and then the actor that has been ready longest. A policy may deviate
 * from that at any decision, so a schedule is just its list of deviations.
 *
 * A task that a deviation preempts is "held": it stays behind all other actors, even those that
 * become ready later, so that one deviation is enough to let all the others pass it. Holding ends
 * after `QUANTUM` decisions or when the running task has to give way, which keeps the schedule
 * fair.
 *
 * Invariants: `ready` mirrors the runtime's ready actors, but for the clock, and never has the
 * running task. A pick with one option is no decision. Replay tokens depend on every detail here,
 * so a change needs a new token version.
 */
import { CLOCK_ACTOR } from "../protocol";
import { type Choice, optionsOf } from "../protocol/scenarios";
import { hashText, mix } from "../random";
import type { Deviation, Policy } from "./decision";
import { Visits } from "./visits";

/** After this many decisions in a row, the plain schedule lets the next task have a turn. */
const QUANTUM = 200;

/** From this decision on, a turn may be shorter. */
const VARYING_FROM = 5000;

/** Of very many ready actors, only this many of the oldest and of the newest are offered. */
const WINDOW = 24;

/** How many that is. Under a `v1` token it is all that do not fit in the two windows. */
const CROWD = 128;

const PLACES_PER_ACTOR = 2 ** 24;
const CHOICE_SITE = -1;
const LABEL_SITES = 2 ** 16;

export class Scheduler {
  readonly deviations: Deviation[] = [];
  decisions = 0;
  /** Some pick left out a ready actor. */
  withheld = false;
  /** In the order in which the plain schedule runs them. The last `held` were preempted. */
  private readonly ready: number[] = [];
  private held = 0;
  private heldSince = 0;
  /** The decision at which each of `ready` joined it. */
  private readonly readySince: number[] = [];
  private readonly visits = new Visits();
  private clockReady = false;
  private last = 0;
  private turnStart = 0;

  constructor(
    private readonly policy: Policy,
    private readonly version: number,
  ) {}

  /** The observer calls this and `remove` as it reads the log. */
  add(actor: number): void {
    if (actor === CLOCK_ACTOR) return void (this.clockReady = true);
    this.insert(actor, this.ready.length - this.held);
  }

  remove(actor: number): void {
    if (actor === CLOCK_ACTOR) return void (this.clockReady = false);
    const { ready, readySince } = this;
    // Whoever is picked is near one end.
    let at = 0;
    while (at < WINDOW && ready[at] !== actor) at++;
    if (at === WINDOW) at = ready.lastIndexOf(actor);
    if (at >= ready.length - this.held) this.held--;
    removeAt(ready, at);
    removeAt(readySince, at);
  }

  /** Gives the actor that runs next. `running` is the task that could go on, or 0. */
  pick(running: number, yielding: boolean, site: number): number {
    const { ready, decisions } = this;
    const givesWay = running !== 0 && (yielding || decisions - this.turnStart >= this.quantum());
    if (givesWay || decisions - this.heldSince >= QUANTUM) this.held = 0;

    const actors = this.offered(running);
    const usual = givesWay && ready.length > 0 ? 1 : 0;
    const actor =
      actors[
        actors.length > 1 ? this.decide(actors, actors.length, usual, running, yielding, site) : 0
      ];
    if (actor === running) return actor;

    this.remove(actor);
    if (running !== 0) this.requeue(running, !givesWay);
    this.last = actor;
    this.turnStart = this.decisions;
    return actor;
  }

  /** Gives one of `count` alternatives that are no actors, such as a `select`'s ready cases. */
  choose(count: number): number {
    // The usual option varies, or a first case that is always ready would starve the rest.
    const visit = this.visits.to(this.last, CHOICE_SITE).count;
    return this.decide([], count, mix(visit) % count, 0, false, CHOICE_SITE);
  }

  /** The same for a value that a test asks for. Its place is its label, whichever task asks. */
  chooseValue(choice: Choice): number {
    const site = CHOICE_SITE - 1 - (hashText(choice.label) % LABEL_SITES);
    return this.decide([], optionsOf(choice), 0, 0, false, site, choice);
  }

  /** With a fixed one, a loop could be stopped at the same place in every turn, and starve another. */
  private quantum(): number {
    const varies = this.turnStart >= VARYING_FROM && this.version > 1;
    return varies ? QUANTUM - (mix(this.turnStart) % (QUANTUM / 2)) : QUANTUM;
  }

  private requeue(task: number, hold: boolean): void {
    if (!hold) return this.add(task);
    if (this.held++ === 0) this.heldSince = this.decisions;
    this.insert(task, this.ready.length);
  }

  private insert(actor: number, at: number): void {
    insertAt(this.ready, at, actor);
    insertAt(this.readySince, at, this.decisions);
  }

  private offered(running: number): number[] {
    const { ready, clockReady } = this;
    const isCrowd = ready.length > (this.version > 1 ? CROWD : 2 * WINDOW);
    this.withheld ||= isCrowd;
    const count = isCrowd ? 2 * WINDOW : ready.length;
    const first = running === 0 ? 0 : 1;
    const actors = new Array<number>(first + count + Number(clockReady));
    if (running !== 0) actors[0] = running;
    for (let at = 0; at < count; at++)
      actors[first + at] = ready[at < WINDOW ? at : ready.length - count + at];
    if (clockReady) actors[first + count] = CLOCK_ACTOR;
    return actors;
  }

  private decide(
    actors: number[],
    count: number,
    usual: number,
    running: number,
    yielding: boolean,
    site: number,
    choice?: Choice,
  ): number {
    const index = this.decisions++;
    const who = choice ? 0 : this.last;
    const place = who * PLACES_PER_ACTOR + site;
    const visit = this.visits.to(who, site).count++;
    const longestWait = index - (this.readySince.at(0) ?? index);
    const option = this.policy({
      index,
      count,
      usual,
      actors,
      running,
      yielding,
      site,
      longestWait,
      place,
      visit,
      choice,
    });
    if (option !== usual)
      this.deviations.push({
        index,
        place,
        visit,
        option,
        actor: actors[option],
        isValue: !!choice,
      });
    return option;
  }
}

// `splice` makes an array of what it removes, and these run several times for each decision.
function insertAt(list: number[], at: number, value: number): void {
  for (let to = list.push(value) - 1; to > at; to--) list[to] = list[to - 1];
  list[at] = value;
}

/** It moves the shorter side. */
function removeAt(list: number[], at: number): void {
  if (at < list.length / 2) {
    for (let to = at; to > 0; to--) list[to] = list[to - 1];
    list.shift();
  } else {
    for (let to = at + 1; to < list.length; to++) list[to - 1] = list[to];
    list.pop();
  }
}
