import type { AnyNode, Pattern } from "acorn";
import { Event, indexKey, type Shape } from "../../protocol";
import { staticName, targetsOf } from "../syntax";
import { holdObject, memberPlace, reportVariable } from "./accesses";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { expression, hold, inlineExpression, rewrite } from "./expressions";
import { narrateBefore } from "./probes/narration";

/** `inline` is for parameters, whose defaults cannot see the function body's temporaries. */
export function pattern(cx: Context, node: AnyNode, inline = false): string {
  const value = (part: AnyNode, name?: string): string =>
    inline ? inlineExpression(cx, part, true, name) : expression(cx, part, "kept", name);
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "MemberExpression": {
      if (node.object.type === "Super") return memberPlace(cx, node).target;
      const object = holdObject(cx, node);
      const { setUp, reportWrite, target, beforeWrite } = memberPlace(cx, node, object);
      // A target has to end in a property, so the report goes with its object.
      return (
        sequence(setUp, reportWrite, beforeWrite + object.value) + target.slice(object.value.length)
      );
    }
    case "AssignmentPattern":
      return `${pattern(cx, node.left, inline)}=${value(node.right, staticName(node.left) ?? undefined)}`;
    case "Property": {
      const key = node.computed ? `[${value(node.key)}]` : cx.text(node.key);
      return `${key}:${pattern(cx, node.value, inline)}`;
    }
    default:
      return rewrite(cx, node, (part) => pattern(cx, part, inline));
  }
}

function shapeOf(cx: Context, node: AnyNode): Shape | undefined {
  if (node.type === "AssignmentPattern") return shapeOf(cx, node.left);
  if (node.type !== "ObjectPattern" && node.type !== "ArrayPattern") return undefined;
  const parts = node.type === "ObjectPattern" ? node.properties : node.elements;
  const shape: Shape = [];
  for (const [index, part] of parts.entries()) {
    if (part?.type === "RestElement") return true;
    const name = part?.type === "Property" ? staticName(part.key, part.computed) : index;
    if (!part || name === null) continue;
    const key = indexKey(`${name}`) ?? cx.key(`${name}`);
    const inner = shapeOf(cx, part.type === "Property" ? part.value : part);
    shape.push(inner ? [name, key, inner] : [name, key]);
  }
  return shape;
}

/** Reports what destructuring `value` with the pattern is about to read. */
export function reportUnpacking(cx: Context, node: Pattern, value: string, name: string): string {
  cx.owner.steps += targetsOf(node).length;
  const shape = JSON.stringify(shapeOf(cx, node));
  const site = cx.site(node, name);
  return (
    narrateBefore(cx, "unpack", site, value, shape) + cx.whenShared("unpack", value, shape, site)
  );
}

/** The right-hand side of a destructuring. */
export function unpacked(cx: Context, node: Pattern, source: AnyNode): string {
  if (source.type === "ArrayExpression") return expression(cx, source);
  const { setUp, value } = hold(cx, source, "misused");
  return sequence(setUp, reportUnpacking(cx, node, value, describe(cx, source)), value);
}

/** Reports the writes to a pattern's shared variables, once it has bound them. */
export function reportBound(cx: Context, node: Pattern): string {
  return targetsOf(node)
    .map((target) => target.type === "Identifier" && reportVariable(cx, target, Event.Write))
    .filter(Boolean)
    .join(",");
}
