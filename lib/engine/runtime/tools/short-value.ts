/** Describes a value in a few words. It runs no getter, `toString` or trap of the program's. */
import { OBJECT_MARK } from "../../protocol/narration";
import { isProxy } from "../hooks/collections";
import { cellOf } from "../kernel/promise";
import { isObject } from "../kernel/values";

const MAX_TEXT = 24;
const MAX_PARTS = 3;
const MAX_BIGINT = 10n ** 24n;

const numbers = new WeakMap<object, number>();
/** Listing an object's keys takes as long as it has keys, so a large one is listed only once. */
const large = new WeakSet<object>();
let lastNumber = 0;

export function numberOf(value: object): number {
  let number = numbers.get(value);
  if (number === undefined) numbers.set(value, (number = ++lastNumber));
  return number;
}

/** An own property that holds a value. One with a getter counts as absent. */
export function dataOf(owner: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  if (!isObject(owner) || isProxy(owner)) return undefined;
  const property = Object.getOwnPropertyDescriptor(owner, key);
  return property && Object.hasOwn(property, "value") ? property : undefined;
}

export function shortValue(value: unknown): string {
  if (!isObject(value)) return primitive(value);
  if (isProxy(value)) return "a proxy";
  if (typeof value === "function") return "a function";
  if (cellOf(value) !== null) return "a promise";
  const message: unknown = dataOf(value, "message")?.value;
  if (typeof message === "string" && inherits(value, Error.prototype))
    return `Error(${primitive(message)})`;
  return contents(value) ?? `${OBJECT_MARK}${numberOf(value)} ${className(value)}`;
}

/** Unlike `instanceof`, it gives up at a prototype that is a proxy. */
export function inherits(value: object, ...prototypes: object[]): boolean {
  for (let at: object | null = value; at !== null && !isProxy(at); at = Object.getPrototypeOf(at)) {
    if (prototypes.includes(at)) return true;
  }
  return false;
}

function clipped(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function primitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(clipped(value));
  if (typeof value === "symbol") return "a symbol";
  if (typeof value === "bigint")
    return value < MAX_BIGINT && value > -MAX_BIGINT ? `${value}n` : "a large bigint";
  return `${value}`;
}

/** Spells out a small array or record of primitives. */
function contents(value: object): string | undefined {
  const isArray = Array.isArray(value);
  if (isArray ? value.length > MAX_PARTS : Object.getPrototypeOf(value) !== Object.prototype)
    return undefined;
  if (large.has(value)) return undefined;
  const keys = Object.keys(value);
  if (keys.length > MAX_PARTS) return void large.add(value);
  if (isArray ? keys.length !== value.length : keys.length === 0) return undefined;
  const parts: string[] = [];
  for (const key of keys) {
    const property = dataOf(value, key);
    if (!property || isObject(property.value)) return undefined;
    parts.push((isArray ? "" : `${clipped(key)}: `) + primitive(property.value));
  }
  return isArray ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
}

function className(value: object): string {
  if (Array.isArray(value)) return "array";
  const type: unknown = dataOf(Object.getPrototypeOf(value), "constructor")?.value;
  const name: unknown = dataOf(type, "name")?.value;
  return typeof name === "string" && /^\w{1,24}$/.test(name) ? name : "object";
}
