import type { AssignmentExpression, Identifier, MemberExpression, UpdateExpression } from "acorn";
import { isFunction } from "../syntax";
import { type Place, placeOf } from "./accesses";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { expression, hold } from "./expressions";
import { pattern, reportBound, unpacked } from "./patterns";

export function assignment(cx: Context, node: AssignmentExpression): string {
  const { left, right, operator } = node;
  if (left.type !== "Identifier" && left.type !== "MemberExpression") {
    const assigned = `${pattern(cx, left)}=${unpacked(cx, left, right)}`;
    const reports = reportBound(cx, left);
    if (!reports) return `(${assigned})`;
    const result = cx.temp();
    return sequence(`${result}=(${assigned})`, reports, result);
  }

  const place = placeOf(cx, left);
  const { setUp, target, reportWrite, narrateWrite } = place;
  const name = describe(cx, left);
  if (!reportWrite || (operator === "=" && isFunction(right))) {
    return sequence(
      setUp,
      reportWrite,
      narrateWrite(`${target}${operator}${expression(cx, right, "kept", name)}`),
    );
  }
  if (operator === "=") {
    const value = hold(cx, right);
    return sequence(setUp, value.setUp, reportWrite, narrateWrite(`${target}=${value.value}`));
  }
  const value = cx.temp();
  return readModifyWrite(
    cx,
    place,
    value,
    `${value}${operator}${expression(cx, right, "misused")}`,
  );
}

export function update(cx: Context, node: UpdateExpression): string {
  const place = placeOf(cx, node.argument as Identifier | MemberExpression);
  const apply = (to: string): string => (node.prefix ? node.operator + to : to + node.operator);
  if (!place.reportWrite) return sequence(place.setUp, apply(place.target));
  const [value, result] = [cx.temp(), cx.temp()];
  return sequence(readModifyWrite(cx, place, value, `${result}=${apply(value)}`), result);
}

/** Another task can come between the read and the write, which is how an update gets lost. */
function readModifyWrite(cx: Context, place: Place, value: string, modify: string): string {
  return sequence(
    place.setUp,
    place.reportRead,
    `${value}=${place.narrateRead(place.target)}`,
    modify,
    cx.suspends && cx.point(),
    place.reportWrite,
    place.narrateWrite(`${place.target}=${value}`),
  );
}
