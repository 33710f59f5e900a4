/** Reports plain reads and writes. Compiled code calls these only once `Reg.Shared` is set. */
import { Event, Key, Message, Reg, Resource, Touch, Turn } from "../../protocol";
import { log, R, sendMessage } from "../kernel/bridge";
import { offerTurnInPlace } from "../kernel/dispatcher";
import { touch } from "../kernel/footprint";
import { isObject } from "../kernel/values";
import { replaysV1 } from "../kernel/version";
import { identities, identityOf, UNTRACKED } from "./identity";
import { readPrototypes } from "./inherited";

const lookUpSetter = (Object.prototype as { __lookupSetter__?: unknown }).__lookupSetter__ as (
  this: object,
  key: PropertyKey,
) => unknown;

/** In fine-grained schedules every access is a step of its own, so an update can be lost. */
function step(event: Event): void {
  if (R[Reg.Turn] !== Turn.Quiet) offerTurnInPlace();
  if (R[Reg.Turn] === Turn.Quiet) R[Reg.Turn] = Turn.Observable;
  if (!R[Reg.Proving]) return;
  const reads = event === Event.Read || event === Event.ReadAll;
  touch(Resource.Memory, reads ? Touch.Read : Touch.Write);
}

export function variable(event: Event.Read | Event.Write, id: number, site: number): void {
  if (event === Event.Write) R[Reg.Progress]++;
  if (R[Reg.FineGrained]) step(event);
  if (R[Reg.DetectRaces]) log(event, id, 0, site);
}

export function access(event: Event, target: object, key: number, site: number): void {
  if (event === Event.Write || event === Event.WriteAll) R[Reg.Progress]++;
  if (R[Reg.FineGrained]) step(event);
  if (!R[Reg.DetectRaces]) return;
  const id = identityOf(target);
  if (id !== UNTRACKED) log(event, id, key, site);
}

/** Reports the elements from `from` up to `to`. */
export function accessRange(
  event: Event.Read | Event.Write,
  target: object,
  [from, to]: [number, number],
  site: number,
): void {
  if (event === Event.Write) R[Reg.Progress]++;
  if (R[Reg.FineGrained]) step(event);
  if (!R[Reg.DetectRaces] || !(from < to)) return;
  const id = identityOf(target);
  if (id === UNTRACKED) return;
  log(Event.Range, from, to, 0);
  log(event, id, 0, site);
}

export function read(target: unknown, key: number, site: number): void {
  if (typeof target === "object" ? target === null : typeof target !== "function") return;
  if (R[Reg.FineGrained]) step(Event.Read);
  if (!R[Reg.DetectRaces]) return;
  const id = identities.get(target as object) ?? identityOf(target as object);
  if (id !== UNTRACKED) log(Event.Read, id, key, site);
}

/** A read that may find its property on a prototype, as a subclass does a static field. */
export function readInherited(target: unknown, key: number, site: number, name: PropertyKey): void {
  read(target, key, site);
  if (isObject(target)) readPrototypes(target, name, key, site);
}

/** `name` is absent for a private field. */
export function write(target: unknown, key: number, site: number, name?: PropertyKey): void {
  if (!isObject(target)) return;
  if (name !== undefined) {
    // A setter is a call, and may well be synchronised.
    if (identities.get(target) === UNTRACKED) return;
    if (!(name in target)) addKey(target, key, site);
    else if (lookUpSetter.call(target, name)) return;
    if (key === Key.Length && Array.isArray(target)) return access(Event.WriteAll, target, 0, site);
  }
  access(Event.Write, target, key, site);
}

/** Gives `null` for a key that cannot be named without running student code. */
export function keyOf(name: unknown): number | null {
  if (typeof name === "number" && (name | 0) === name && name >= 0) return name;
  if (isObject(name)) return null;
  if (typeof name !== "symbol") return +sendMessage(Message.Key, `${name}`);
  return +sendMessage(Message.Key, `@@${Symbol.keyFor(name) ?? identityOf(name)}`);
}

export function readComputed(target: unknown, name: unknown, site: number): void {
  const key = isObject(target) ? keyOf(name) : null;
  if (key === null) return;
  if (key >= 0) read(target, key, site);
  else readInherited(target, key, site, name as PropertyKey);
}

export function writeComputed(target: unknown, name: unknown, site: number): void {
  const key = isObject(target) ? keyOf(name) : null;
  if (key === null) return;
  if (key >= 0 && Array.isArray(target)) {
    if (key >= target.length) access(Event.Write, target, Key.Length, site);
    return access(Event.Write, target, key, site);
  }
  write(target, key, site, name as PropertyKey);
}

/** Which keys an object has is a place of its own, so listing them does not read their values. */
function accessKeys(event: Event, target: object, key: number, site: number): void {
  if (R[Reg.DetectRaces] && identityOf(target) !== UNTRACKED) {
    log(event, -identityOf(target), key, site);
  }
}

/** Two tasks that add different names do not race, but the object lists them in the order that they came. */
function addKey(target: object, key: number, site: number): void {
  accessKeys(Event.Write, target, key, site);
  if (R[Reg.DetectRaces] && key < 0) touch(identityOf(target), Touch.Advance);
}

export function readKeys(target: unknown, site: number): void {
  if (Array.isArray(target)) read(target, Key.Length, site);
  else if (isObject(target)) {
    if (R[Reg.FineGrained] && !replaysV1()) step(Event.ReadAll);
    accessKeys(Event.ReadAll, target, 0, site);
  }
}

export function remove(target: unknown, name: unknown, site: number): void {
  const key = isObject(target) ? keyOf(name) : null;
  if (key === null) return;
  access(Event.Write, target as object, key, site);
  accessKeys(Event.Write, target as object, key, site);
}
