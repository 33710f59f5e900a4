import { CLOCK_ACTOR } from "../protocol";
import { mix } from "./random";

/** A moment at which the run could go more than one way. */
export interface Decision {
  /** Its number in the schedule. */
  index: number;
  count: number;
  /** The option that the plain schedule takes. */
  usual: number;
  /** Who each option runs. Empty when the choice is among `select` cases or a lock's waiters. */
  actors: readonly number[];
  /** The task that can go on, which is then the first option, or 0. */
  running: number;
  /** The running task is only waiting for another. */
  tired: boolean;
  /** Where the running task is. */
  site: number;
  /** For how many decisions the first of the others has been passed over. */
  longestWait: number;
  /** Names the moment by who ran last and how far they had got, which survives changes elsewhere. */
  moment: number;
}

export type Policy = (decision: Decision) => number;

/** A decision that did not go the usual way. A schedule is a list of these. */
export interface Deviation {
  index: number;
  option: number;
  moment: number;
  actor?: number;
}

/** After this many decisions in a row, the plain schedule lets the next task have a turn. */
const QUANTUM = 200;

/** Of very many ready actors, only this many of the oldest and of the newest are offered. */
const WINDOW = 24;

const MOMENTS_PER_ACTOR = 2 ** 24;

/**
 * Answers the guest's questions in one schedule. The plain schedule runs a task until it waits and
 * then the one that has been ready longest; a policy may deviate from that at any decision.
 * Replay tokens depend on every detail here, so a change needs a new token version.
 */
export class Conductor {
  readonly deviations: Deviation[] = [];
  decisions = 0;
  private readonly ready: number[] = [];
  private readonly readySince = new Map<number, number>();
  private readonly progress = new Map<number, number>();
  private clockReady = false;
  private last = 0;
  private turnStart = 0;

  constructor(private readonly policy: Policy) {}

  add(actor: number): void {
    if (actor === CLOCK_ACTOR) this.clockReady = true;
    else {
      this.ready.push(actor);
      this.readySince.set(actor, this.decisions);
    }
  }

  remove(actor: number): void {
    if (actor === CLOCK_ACTOR) this.clockReady = false;
    else {
      const { ready } = this;
      if (ready[0] === actor) ready.shift();
      else ready.splice(ready.lastIndexOf(actor), 1);
      this.readySince.delete(actor);
    }
  }

  pick(running: number, tired: boolean, site: number): number {
    const { ready } = this;
    const others =
      ready.length > 2 * WINDOW ? [...ready.slice(0, WINDOW), ...ready.slice(-WINDOW)] : ready;
    const actors = running === 0 ? others.slice() : [running, ...others];
    if (this.clockReady) actors.push(CLOCK_ACTOR);

    let actor = actors[0];
    if (actors.length > 1) {
      const givesWay = tired || this.decisions - this.turnStart >= QUANTUM;
      const usual = running !== 0 && givesWay && ready.length > 0 ? 1 : 0;
      const longestWait = this.decisions - (this.readySince.get(ready[0]) ?? this.decisions);
      const [index, moment, count] = [this.decisions, this.nextMoment(), actors.length];
      actor =
        actors[
          this.decide({ index, count, usual, actors, running, tired, site, longestWait, moment })
        ];
    }
    if (actor === running) return actor;
    this.remove(actor);
    if (running !== 0) this.add(running);
    this.last = actor;
    this.turnStart = this.decisions;
    return actor;
  }

  choose(count: number): number {
    const moment = this.nextMoment();
    // Not always the first, or a case that is always ready would starve the rest.
    const usual = mix(moment % MOMENTS_PER_ACTOR) % count;
    const index = this.decisions;
    return this.decide({
      index,
      count,
      usual,
      actors: [],
      running: 0,
      tired: false,
      site: 0,
      longestWait: 0,
      moment,
    });
  }

  private nextMoment(): number {
    const count = this.progress.get(this.last) ?? 0;
    this.progress.set(this.last, count + 1);
    return this.last * MOMENTS_PER_ACTOR + count;
  }

  private decide(decision: Decision): number {
    const option = this.policy(decision);
    const { index, moment, usual, actors } = decision;
    if (option !== usual) this.deviations.push({ index, option, moment, actor: actors[option] });
    this.decisions++;
    return option;
  }
}

/** Follows a schedule exactly. Where it no longer fits the code, the run goes the usual way. */
export function replaying(deviations: readonly Pick<Deviation, "index" | "option">[]): Policy {
  let next = 0;
  return ({ index, count, usual }) => {
    if (deviations[next]?.index !== index) return usual;
    const { option } = deviations[next++];
    return option < count ? option : usual;
  };
}

/** Follows what is left of a schedule after some of its deviations were taken out. */
export function approximating(deviations: readonly Deviation[]): Policy {
  const byMoment = new Map(deviations.map((deviation) => [deviation.moment, deviation]));
  return ({ moment, actors, count, usual }) => {
    const deviation = byMoment.get(moment);
    if (!deviation) return usual;
    const option =
      deviation.actor === undefined ? deviation.option : actors.indexOf(deviation.actor);
    return option >= 0 && option < count ? option : usual;
  };
}
