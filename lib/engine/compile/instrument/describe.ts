import type { AnyNode } from "acorn";
import type { Context } from "./context";

const MAX_LENGTH = 48;

/** An expression as a finding names it: `this.count`, `results[i]`, `ctx.done()`. */
export function describe(cx: Context, node: AnyNode): string {
  const text = spell(cx, node) || "(…)";
  return text.length > MAX_LENGTH ? `…${text.slice(-MAX_LENGTH)}` : text;
}

/** Gives "" for what has no short name. */
function spell(cx: Context, node: AnyNode): string {
  switch (node.type) {
    case "Identifier": {
      if (!cx.source.isTemporary(node.name)) return cx.source.nameOf(node);
      const value = cx.source.valueOfTemporary(node);
      return value ? spell(cx, value) : "";
    }
    case "PrivateIdentifier":
    case "ThisExpression":
    case "Super":
    case "Literal":
      return cx.text(node);
    case "ArrayExpression":
      return "[…]";
    case "ConditionalExpression":
      // What esbuild makes of `a?.b`.
      return cx.text(node.consequent) === "void 0" ? spell(cx, node.alternate) : "";
    case "AwaitExpression":
      return `(await ${spell(cx, node.argument) || "…"})`;
    case "CallExpression":
      return `${spell(cx, node.callee) || "(…)"}(${node.arguments.length > 0 ? "…" : ""})`;
    case "MemberExpression": {
      const object = spell(cx, node.object);
      if (node.computed) return `${object || "(…)"}[${spell(cx, node.property) || "…"}]`;
      return object ? `${object}.${cx.text(node.property)}` : cx.text(node.property);
    }
    default:
      return "";
  }
}
