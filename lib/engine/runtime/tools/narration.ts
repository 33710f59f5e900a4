/**
 * The hooks that only narrated code calls (`compile/narration.ts`). Each hands its value on
 * unchanged, takes no steps and offers no turn, so the schedule is the one that plain code has.
 */
import { Entry, Event, Key, Reg, type Shape, Site, Turn } from "../../protocol";
import { NO_VALUE, Told, Whole } from "../../protocol/narration";
import { keyOf } from "../hooks/access";
import { isProxy } from "../hooks/collections";
import { log, R } from "../kernel/bridge";
import { type Body, YIELDED } from "../kernel/frame";
import { HANDED_OVER } from "../kernel/promise";
import { isObject } from "../kernel/values";
import { ask } from "./ask";
import { dataOf, inherits, numberOf, shortValue } from "./short-value";

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const KEYED = [Map, Set, WeakMap, WeakSet].map(({ prototype }) => prototype);

const described = new Map<string, number>();
let isNarrating = false;
let lastCall = 0;
let lastError: unknown;

function tell(what: Told, site: number, value: unknown): void {
  if (value === HANDED_OVER) return log(Event.Told, what, site, NO_VALUE);
  const text = shortValue(value);
  let number = described.get(text);
  if (number === undefined) {
    described.set(text, (number = described.size + 1));
    ask("value", text);
  }
  log(Event.Told, what, site, number);
}

function mention(what: Told, site: number): void {
  log(Event.Told, what, site, NO_VALUE);
}

export function tellHeld(value: unknown): void {
  if (isNarrating) tell(Told.Held, 0, value);
}

/** For what a primitive does that its operations do not show. `id` stands in place of a site. */
export function tellOf(what: Told, id: number, value?: unknown): void {
  if (isNarrating) tell(what, id, value);
}

/** A check looks at all of a value. */
export function tellChecked(what: Told.Compared | Told.Inspected, value: unknown): void {
  if (isNarrating && typeof value === "object") field(what, 0, value, Whole.List, value);
}

/** Two objects differ at one element, field or entry, or with no `key`, in what they hold. */
export function tellDifference(got: object, want: object, ...key: [unknown?]): void {
  if (!isNarrating) return;
  const name = wholeOf(got) === Whole.Keyed ? shortValue(key[0]) : key[0];
  const place = key.length === 0 ? Whole.List : keyOf(name);
  for (const owner of [got, want]) field(Told.Differs, 0, owner, place, HANDED_OVER);
}

function wholeOf(value: object): Whole | null {
  if (isProxy(value)) return null;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Whole.List;
  return inherits(value, ...KEYED) ? Whole.Keyed : null;
}

function field<T>(what: Told, site: number, owner: unknown, key: number | null, value: T): T {
  if (key === null || !isObject(owner)) return value;
  const isSize = key === Key.Length || key === Key.Size;
  log(Event.Place, numberOf(owner), (isSize ? wholeOf(owner) : null) ?? key, 0);
  tell(what, site, value);
  return value;
}

/** Runs a call's next stretch, from where it starts or goes on to where it stops. */
function stretch(call: number, awaited: unknown, go: () => IteratorResult<unknown>): unknown {
  tell(Told.Resume, call, awaited);
  const [chosen, carried] = [dataOf(awaited, "case"), dataOf(awaited, "value")];
  if (chosen) tell(Told.Case, 0, chosen.value);
  if (carried) tell(Told.Carried, 0, carried.value);
  if (dataOf(awaited, "ok")?.value === false || dataOf(awaited, "done")?.value === true)
    mention(Told.Closed, 0);
  let step: IteratorResult<unknown>;
  try {
    step = go();
  } catch (error) {
    // Only the call that throws first is said to, and not each that the error passes through.
    mention(error === lastError ? Told.Return : Told.Throw, R[R[Reg.Top]] >> Entry.Shift);
    throw (lastError = error);
  }
  const awaitsNothing =
    step.value === YIELDED || (step.value === undefined && R[Reg.Turn] === Turn.Unwinding);
  const how = step.done ? Told.Return : awaitsNothing ? Told.Leave : Told.Await;
  mention(how, R[R[Reg.Top]] >> Entry.Shift);
  return step;
}

export const narration = {
  start(): void {
    isNarrating = true;
  },

  mention,
  field,

  value<T>(what: Told, site: number, value: T): T {
    tell(what, site, value);
    return value;
  },

  /** A variable's place is its identity, negated to keep it apart from the objects. */
  variable<T>(what: Told, site: number, identity: number, value: T): T {
    log(Event.Place, -identity, 0, 0);
    tell(what, site, value);
    return value;
  },

  element<T>(what: Told, site: number, owner: unknown, name: unknown, value: T): T {
    return field(what, site, owner, keyOf(name), value);
  },

  /** A loop, a spread or a built-in goes through all of a value. */
  whole<T>(site: number, value: T): T {
    return field(Told.Read, site, value, Whole.List, value);
  },

  unpack(site: number, value: unknown, shape: Shape): void {
    if (shape === true) return void narration.whole(site, value);
    for (const [name, key] of shape) {
      const property = dataOf(value, name);
      if (property) field(Told.Unpack, site, value, key, property.value);
    }
  },

  /** A method that has a built-in's name has returned. */
  method<T>(site: number, receiver: unknown, result: T): T {
    const whole = isObject(receiver) ? wholeOf(receiver) : null;
    if (whole === null) return result;
    log(Event.Place, numberOf(receiver as object), whole, 0);
    mention(Told.Method, site);
    return result;
  },

  /** Stands in for the generator function of an async function. */
  async(site: number, start: Callable): Callable {
    return function (this: unknown, ...args: unknown[]): unknown {
      const what = R[R[Reg.Top]] & Site.Awaited ? Told.AwaitedCall : Told.Call;
      const body = start.apply(this, args) as Body;
      const call = ++lastCall;
      if (args.length > 0) tell(what, site, args[0]);
      else mention(what, site);
      return {
        next: (value: unknown) => stretch(call, value, () => body.next(value)),
        throw: (error: unknown) =>
          stretch(call, HANDED_OVER, () => {
            tell(Told.Rejected, 0, error);
            return body.throw(error);
          }),
        return: (value: unknown) => stretch(call, HANDED_OVER, () => body.return(value)),
      };
    };
  },

  /** Stands in for a function that a timer or a promise is to call. */
  callback(site: number, callback: unknown): unknown {
    if (typeof callback !== "function") return callback;
    const call = ++lastCall;
    mention(Told.Callback, site);
    return function (this: unknown, ...args: unknown[]): unknown {
      mention(Told.Resume, call);
      let how = Told.Throw;
      try {
        const result: unknown = Reflect.apply(callback, this, args);
        how = Told.Return;
        return result;
      } finally {
        mention(how, 0);
      }
    };
  },
};
