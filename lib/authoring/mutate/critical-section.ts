import ts from "typescript";
import type { Meaning } from "./meaning";
import {
  ancestorsInFunction,
  callOf,
  descendants,
  executed,
  following,
  receiverOf,
} from "./syntax";

export const TAKES = /^((RW)?Mutex\.(lock|rLock)|Locker\.lock|Semaphore\.acquire)$/;
export const RELEASES = /^((RW)?Mutex\.(unlock|rUnlock)|Locker\.unlock|Semaphore\.release)$/;

/** The code from where a lock or a semaphore is taken to where it is given back. */
export interface CriticalSection {
  /** Such as "Mutex.lock". */
  kind: string;
  lock: ts.Node;
  /** On every path, in the order of the text. */
  unlocks: ts.Node[];
  /** What it guards. This is empty unless the section ends in the block that it starts in. */
  body: ts.Statement[];
  /** The unlock, or the `try` whose `finally` has it. */
  end?: ts.Statement;
}

/** The section that a statement opens, if it does. */
export function sectionFrom(lock: ts.Node, meaning: Meaning): CriticalSection | undefined {
  const call = callOf(lock);
  const kind = meaning.api(call);
  if (!call || !TAKES.test(kind)) return undefined;
  const is =
    (names: RegExp) =>
    (node: ts.Node): boolean => {
      const other = callOf(node);
      return !!other && receiverOf(other) === receiverOf(call) && names.test(meaning.api(other));
    };
  const rest = following(lock);
  const again = rest.findIndex(is(TAKES));
  const reach = again < 0 ? rest : rest.slice(0, again);
  // A permit is often given back by the task that it was taken for.
  const within = kind.startsWith("Semaphore") ? descendants : executed;
  const unlocks = reach.flatMap((each) => within(each)).filter(is(RELEASES));
  if (unlocks.length === 0) return undefined;

  const endsIt = (each: ts.Statement): boolean =>
    unlocks.includes(each) ||
    (ts.isTryStatement(each) && unlocks.some(({ parent }) => parent === each.finallyBlock));
  const end = reach.find(endsIt);
  if (!end) return { kind, lock, unlocks, body: [] };
  const tried = ts.isTryStatement(end) ? end.tryBlock.statements : [];
  return { kind, lock, unlocks, end, body: [...reach.slice(0, reach.indexOf(end)), ...tried] };
}

/** Whether its function holds a lock around it that keeps out all others. */
export function isLocked(node: ts.Node, meaning: Meaning): boolean {
  const path = [node, ...ancestorsInFunction(node)];
  return path.filter(ts.isBlock).some(({ statements }) =>
    statements.some((each) => {
      const section = sectionFrom(each, meaning);
      return section?.kind.endsWith(".lock") && section.body.some((part) => path.includes(part));
    }),
  );
}
