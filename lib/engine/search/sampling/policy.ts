/**
 * Makes a whole schedule's policy out of a strategy, which only picks among actors.
 *
 * Strategies are unfair on purpose, and a correct program may spin until a starved task runs. So
 * that none is accused of a timeout, the policy limits the unfairness in three ways: a yielding
 * task loses its turn, an actor that has waited too long runs, and outside a window of decisions
 * the plain schedule, which is fair, decides.
 */
import { CLOCK_ACTOR } from "../../protocol";
import type { Random } from "../../random";
import type { Policy } from "../../schedule/decision";
import type { Route } from "./route";
import { scenarioStrategy } from "./scenarios";
import type { Strategy } from "./strategies";

/** A strategy plans for at most this many decisions, and is followed for a quarter more. */
export const STRATEGY_WINDOW = 2000;

/** Tasks that spin for long enough are taken to wait for a timer, so none that can run is left out that long. */
const MAX_WAIT_UNDER_SPINNING = 40;

export interface SamplingPlan {
  strategy: Strategy;
  /** The decision at which the window opens. The strategy sees indexes counted from there. */
  start: number;
  /**
   * For how many decisions an actor may be passed over. It starts long enough for all the others
   * to finish, and is quartered whenever it is reached, since they are then waiting for that actor.
   */
  maxWait: number;
  /** With early timers: the chance at each pick that the clock moves on. */
  clockChance: number;
  /** Is followed first. */
  route: Route | undefined;
  /** The chance at each decision that the task which the route holds is let go before it has to be. */
  releaseChance: number;
}

export function samplingPolicy(random: Random, plan: SamplingPlan): Policy {
  const { strategy, start, clockChance, route, releaseChance } = plan;
  const chooseValue = scenarioStrategy(random);
  let { maxWait } = plan;
  const held = new Set<number>();
  let heldAt = route?.heldAt;
  if (route?.held) held.add(route.held);

  return (decision) => {
    const { actors, count, usual, running, yielding, longestWait } = decision;
    if (route && decision.index <= (route.steering ? route.index - 1 : route.index)) {
      const onward = decision.index === route.index ? 1 + random.below(count - 1) : 0;
      return ((route.path.options[decision.index] ?? usual) + onward) % count;
    }
    if (decision.choice) return chooseValue(decision.choice);
    const index = decision.index - start;
    if (index < 0 || index >= STRATEGY_WINDOW * 1.25) return usual;
    if (actors.length === 0) return random.below(count);
    const hasClock = actors[count - 1] === CLOCK_ACTOR;
    if (hasClock && random.chance(clockChance)) return count - 1;

    // A held task runs only when nothing else can, and that ends the holding.
    if (held.size > 0 && (held.has(running) || random.chance(releaseChance))) {
      held.clear();
      heldAt = undefined;
    }
    if (running !== 0 && decision.site === heldAt) held.add(running);
    const free =
      hasClock || held.size > 0
        ? actors.filter((actor) => actor !== CLOCK_ACTOR && !held.has(actor))
        : actors;
    if (free.length === 0) {
      held.clear();
      heldAt = undefined;
      return random.below(count - Number(hasClock));
    }
    const seen = start === 0 ? decision : { ...decision, index };
    const option = actors.indexOf(free[strategy(free, seen)] ?? free[0]);
    const oldest = running === 0 ? 0 : 1;
    if (yielding && longestWait > MAX_WAIT_UNDER_SPINNING) return oldest;
    if (longestWait <= maxWait) return yielding && option === 0 ? oldest : option;
    maxWait /= 4;
    return oldest;
  };
}
