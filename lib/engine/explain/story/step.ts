import type { Op } from "../../protocol";
import type { Call } from "./call";

/** A variable, a field, an element, an entry or a primitive, and what a step does to it. */
export interface Use {
  object: string;
  /** `null` is all of the object. */
  key: string | null;
  writes: boolean;
}

export type StepKind =
  | "op"
  | "read"
  | "write"
  /** A built-in method of a collection. */
  | "method"
  /** A timer of `go/time` or `go/context` is set. */
  | "arm"
  /** `setTimeout`, `clearTimeout` and their like. */
  | "timeout"
  /** A callback is handed to a promise. */
  | "then"
  /** A test compares an object, or shows it in a message. */
  | "check"
  | "await"
  | "throw"
  | "turn"
  | "failure";

/** One thing that happened in a narrated schedule. */
export interface Step {
  index: number;
  /** Names the same step in another schedule of the program. */
  key: number;
  kind: StepKind;
  task: number;
  call: Call;
  site: number;
  trace: number;
  virtualMs: number;
  /** `Reg.Steps` at the time, and how many operations there had been. */
  work: number;
  position: number;
  uses: Use[];
  op?: Op;
  subject?: number;
  /** For an operation that the code names at another site, as it does a getter. */
  text?: string;
  /** These are descriptions of values, and may have come from a hidden test. */
  args?: (string | undefined)[];
  value?: string;
  held?: string;
  chosen?: string;
  /** The task that it starts. */
  child?: number;
  /** Its result is thrown away, so nothing that follows can depend on it. */
  unused?: true;
  /** It is a read by a destructuring. */
  unpacks?: true;
  /** The operation failed, with this error. */
  error?: string;
  /** Its part in a singleflight's flight, and that flight's key. */
  flight?: { part: "starts" | "joins" | "leaves" | "ends"; key?: string };
  /** For a cancellation that an errgroup makes: what brought it about. */
  occasion?: "wait" | "failure";
  /** For a check: its uses are the places at which the values differ. */
  differs?: true;
  /** It got nothing, since the channel was closed. */
  closed?: true;
  blocked?: true;
  /** For the end of a wait: its beginning. And the reverse. */
  began?: Step;
  ended?: Step;
  /** The step that woke it, that sent what it received, or that started its task or callback. */
  cause?: Step;
  /** Not worth telling: an `await` with nothing in between, a check that passes, the failure's throw. */
  brief?: true;
  /** For a turn: its loop carries nothing of its own from one turn to the next. */
  idle?: true;
  /** The last decision at which it could have been kept back with no lock in its task's hands. */
  gate?: Gate;
}

export interface Gate {
  decision: number;
  actor: number;
}

export function overlap(a: Use, b: Use): boolean {
  return a.object === b.object && (a.key === null || b.key === null || a.key === b.key);
}
