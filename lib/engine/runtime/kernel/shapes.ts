/**
 * QuickJS builds an object one field at a time, and frees each layout on the way once no object has
 * it. Keeping one object of each saves building them all again for every operation.
 */
import { Frame } from "./frame";

/** The fields of the objects that are made most, in the order in which they are set. */
const FIELDS: [prototype: object, fields: string][] = [
  [Object.prototype, "status value waiting source handled wait"],
  [Object.prototype, "op subject task callers site over earlier"],
  [Object.prototype, "task cell value finish before after"],
  [Object.prototype, "task callers site cell"],
  [Object.prototype, "next task run"],
  [Object.prototype, "value done"],
  [Object.prototype, "name onEnd group"],
  [
    Object.prototype,
    "id run scheduled ended counted interrupted firstMicrotask lastMicrotask callbacks branched " +
      "group fiber wait callers site test",
  ],
  [Frame.prototype, "body result next task awaited site callers depth"],
];

/** They do their job for as long as something holds them. A list that is out of date only costs time. */
export function objectsOfCommonShapes(): object[] {
  return FIELDS.flatMap(([prototype, fields]) =>
    fields.split(" ").map((_, last, names) => {
      const object = Object.create(prototype) as Record<string, number>;
      for (const name of names.slice(0, last + 1)) object[name] = 0;
      return object;
    }),
  );
}
