import type { Class, ClassBody } from "acorn";
import { staticName } from "../syntax";
import type { Context } from "./context";
import { expression, inlineExpression, propertyName } from "./expressions";
import { methodCode } from "./functions";
import { exposePrivates } from "./probes/debugging";
import { openScope } from "./scopes";
import { statements } from "./statements";

export function classCode(cx: Context, node: Class, name?: string, as = node.id?.name): string {
  const className = node.id ? cx.source.nameOf(node.id) : (name ?? "class");
  const heritage = node.superClass ? ` extends (${expression(cx, node.superClass)})` : "";
  const privateNames = node.body.body.flatMap((part) =>
    part.type !== "StaticBlock" && part.key.type === "PrivateIdentifier" ? [part.key.name] : [],
  );
  cx.classes.push({ start: node.start, names: new Set(privateNames) });
  const members = node.body.body.map((part) => member(cx, part, className));
  cx.classes.pop();
  return `class ${as ?? ""}${heritage}{${members.join("\n")}${exposePrivates(cx, node)}}`;
}

function member(cx: Context, node: ClassBody["body"][number], className: string): string {
  if (node.type === "StaticBlock") {
    return cx.within({ kind: "inline", name: className, lexical: false, tailCalls: false }, () => {
      const scope = openScope(cx, node);
      const body = statements(cx, node.body);
      return `static{${scope}${cx.declareTemps()}${body}}`;
    });
  }
  const prefix = node.static ? "static " : "";
  const key = propertyName(cx, node);
  const name = `${className}.${staticName(node.key, node.computed) ?? cx.text(node.key)}`;
  if (node.type === "MethodDefinition") return prefix + methodCode(cx, node, key, name);
  return `${prefix}${key}${node.value ? `=${inlineExpression(cx, node.value, false, name)}` : ""};`;
}
