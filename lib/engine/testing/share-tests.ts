/** A sandbox's side of a job whose tests several sandboxes share. `lib/runner` deals them out. */
import type { Report } from "../report";
import type { Session } from "../session/session";
import type { Chosen } from "./listing";
import { exploreTest, type TestOutcome } from "./outcome";
import { missingFrom, type Outcomes } from "./reach";
import { concludeTests, planTests } from "./run-tests";

/** How far the sandbox that leads a job has got. */
export interface Standing {
  /** The first time only. */
  tests?: Chosen[];
  /** Those that it has not told of before. */
  outcomes: [at: number, outcome: TestOutcome][];
  /** The place of the test that it is exploring, unless it has paused. */
  exploring?: number;
  wallMs: number;
}

export interface Sharing {
  /** What has been explored already. */
  known?: Outcomes;
  /** A job that ends sooner tells nothing, and so costs what it would without sharing. */
  afterMs: number;
  onStanding(standing: Standing): void;
  /** Asked between tests, once there has been a standing. */
  shouldPause(): boolean | Promise<boolean>;
}

/** As `runTests`, but it says what others could take, and gives nothing if it is asked to pause. */
export async function shareTests(session: Session, sharing: Sharing): Promise<Report | undefined> {
  const plan = planTests(session);
  if ("verdict" in plan) return plan;
  const outcomes: Outcomes = plan.tests.map((_, at) => sharing.known?.[at]);
  const untold: Standing["outcomes"] = [];
  let hasTold = false;
  const tell = (exploring?: number): void => {
    const tests = hasTold ? undefined : plan.tests;
    sharing.onStanding({ tests, outcomes: untold.splice(0), exploring, wallMs: session.wallMs });
    hasTold = true;
  };

  for (;;) {
    const missing = missingFrom(outcomes, session.options);
    if (missing.length === 0) break;
    const [at] = missing;
    if (hasTold && (await sharing.shouldPause())) return void tell();
    if (hasTold) tell(at);
    session.onTick = () => {
      if (!hasTold && missing.length > 1 && session.wallMs >= sharing.afterMs) tell(at);
    };
    outcomes[at] = exploreTest(session, plan.tests[at]);
    untold.push([at, outcomes[at]]);
    session.onTick = null;
  }
  // Fuzzing may follow, and nobody should explore a test in vain meanwhile.
  if (hasTold) tell();
  return concludeTests(session, plan, outcomes);
}

const DROPPED = new Error("The test is no longer wanted from this sandbox.");

export function exploreUnlessDropped(
  session: Session,
  test: Chosen,
  isDropped: () => boolean,
): TestOutcome | undefined {
  session.onTick = () => {
    if (isDropped()) throw DROPPED;
  };
  try {
    return exploreTest(session, test);
  } catch (error) {
    if (error === DROPPED) return undefined;
    throw error;
  }
}
