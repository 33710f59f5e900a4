/**
 * The small patterns of a schedule, such as "a load at this site saw another task's store at that
 * one". Each is a hash of sites alone, so it is the same whichever tasks and objects take part.
 */
import { hashPair } from "../../random";
import { type Access, type History, onlyReads, type Operation } from "./history";

const enum Kind {
  /** A task goes from one site to another. */
  Branch,
  /** An operation follows another task's change to its subject. */
  Follows,
  /** That change came between two operations of its own task on the subject. */
  Interrupted,
  /** Where all the tasks are. */
  State,
  /** `Follows`, for a plain access. */
  Access,
}

/** That `later` is the next thing to happen to the subject that `change` has changed. */
export function followingPattern(change: Operation, later: Operation): number {
  return hashPair(hashPair(change.site, later.site), Kind.Follows);
}

/** Calls `found` with each pattern and the operation that completes it. */
export function findPatterns(
  { operations, accesses }: History,
  matters: (subject: number) => boolean,
  found: (pattern: number, at: Operation) => void,
): void {
  const lastOfTask: Operation[] = [];
  const lastChange = new Map<number, Operation>();
  /** By a hash of the task and the subject. */
  const lastUse = new Map<number, Operation>();
  const shareOfState = (last?: Operation): number =>
    last && matters(last.subject) ? hashPair(last.site, Kind.State) : 0;
  let state = 0;

  for (const operation of operations) {
    const { task, subject, site } = operation;
    const previous = lastOfTask[task] as Operation | undefined;
    lastOfTask[task] = operation;
    found(hashPair(hashPair(previous?.site ?? 0, site), Kind.Branch), operation);
    state = (state - shareOfState(previous) + shareOfState(operation)) | 0;
    if (!matters(subject)) continue;
    found(hashPair(state, Kind.State), operation);

    const [change, use] = [lastChange.get(subject), hashPair(task, subject)];
    if (change && change.task !== task) {
      const [follows, own] = [followingPattern(change, operation), lastUse.get(use)];
      found(follows, operation);
      if (own) found(hashPair(hashPair(own.site, follows), Kind.Interrupted), operation);
    }
    lastUse.set(use, operation);
    if (!onlyReads(operation)) lastChange.set(subject, operation);
  }

  const lastWrite = new Map<number, Access>();
  for (const access of accesses) {
    const location = hashPair(access.object, access.key);
    const write = lastWrite.get(location);
    if (write && write.task !== access.task)
      found(hashPair(hashPair(write.site, access.site), Kind.Access), access.after);
    if (access.writes) lastWrite.set(location, access);
  }
}
