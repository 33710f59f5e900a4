/** A value on one line, with as much of its contents as fits. */
import { isKeyed, isProxy } from "../hooks/collections";
import { formatValue, isList } from "../js/format-value";
import { exposed } from "./exposed";

const MAX_LENGTH = 120;
/** Objects that lie deeper than this show only what they are. */
const MAX_DEPTH = 2;

/** A value's fields, elements or entries, by name. */
export type PartsOf = (value: unknown) => [name: string, value: unknown, ...rest: unknown[]][];

export function preview(value: unknown, partsOf: PartsOf): string {
  function write(item: unknown, depth: number, room: number): string {
    const primitive = exposed.get(item as object);
    if (primitive) {
      const { kind, state } = primitive;
      return depth === 0 ? `${kind}: ${state()}` : `${kind}(${state()})`;
    }
    const parts = item instanceof Error || item instanceof RegExp ? [] : partsOf(item);
    if (parts.length === 0) return formatValue(item, 0);

    const [open, close] = bracketsOf(item as object);
    if (depth > MAX_DEPTH) return `${open}…${close}`;
    const link = item instanceof Map ? " => " : ": ";
    const isNamed = !isList(item) && !(item instanceof Set);
    const written: string[] = [];
    let left = room - open.length;
    for (const [name, part] of parts) {
      if (left <= 0) break;
      const label = isNamed ? name + link : "";
      written.push(label + write(part, depth + 1, left - label.length));
      left -= written.at(-1)!.length + 2;
    }
    if (written.length < parts.length) written.push("…");
    return `${open} ${written.join(", ")} ${close}`;
  }

  const text = write(value, 0, MAX_LENGTH).replace(/\s*\n\s*/g, " ");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function bracketsOf(value: object): [open: string, close: string] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const name = String(
    (prototype && !isProxy(prototype) && prototype.constructor?.name) || "Object",
  );
  if (isList(value)) return [name === "Array" ? "[" : `${name}(${value.length}) [`, "]"];
  if (isKeyed(value)) return [`${name}(${value.size}) {`, "}"];
  return [name === "Object" ? "{" : `${name} {`, "}"];
}
