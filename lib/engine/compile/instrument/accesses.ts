/** Reads of variables and properties, and the places that assignments write to. */
import type { AnyNode, Identifier, MemberExpression, UnaryExpression } from "acorn";
import { Event, Reg } from "../../protocol";
import { Told } from "../../protocol/narration";
import { staticName } from "../syntax";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { expression, type Held, hold } from "./expressions";
import { type Narrate, narrate, narrateBefore, SILENT } from "./probes/narration";

/** Something that can be read and assigned. The reports are "" where it cannot be shared. */
export interface Place {
  setUp: string;
  /** The place itself, to read or to assign. */
  target: string;
  reportRead: string;
  reportWrite: string;
  /** These take the code that reads it, and the code that assigns it. */
  narrateRead: Narrate;
  narrateWrite: Narrate;
  /** Narrates a write whose value the code never holds, such as a destructuring's. */
  beforeWrite: string;
}

const UNSHARED = {
  reportRead: "",
  reportWrite: "",
  narrateRead: SILENT,
  narrateWrite: SILENT,
  beforeWrite: "",
};

export function reportIdentity(
  cx: Context,
  identity: string,
  event: Event,
  site: number | string,
): string {
  return cx.whenShared("variable", event, identityCode(cx, identity), site);
}

function identityCode(cx: Context, identity: string): string {
  return `${identity}||=++${cx.register(Reg.LastId)}`;
}

/** Gives "" for a variable that cannot be shared. */
export function reportVariable(cx: Context, node: Identifier, event: Event): string {
  return variableAccess(cx, node, event)[0];
}

function variableAccess(cx: Context, node: Identifier, event: Event): [report: string, Narrate] {
  const binding = cx.bindings.of.get(node);
  if (!binding?.identity || node.start < binding.identityFrom) return ["", SILENT];
  cx.owner.steps++;
  const site = cx.site(node, describe(cx, node));
  const what = event === Event.Read ? Told.Read : Told.Write;
  return [
    reportIdentity(cx, binding.identity, event, site),
    narrate(cx, "variable", what, site, identityCode(cx, binding.identity)),
  ];
}

function variableCode(cx: Context, node: Identifier): string {
  if (node.name === "arguments" && cx.inherit("arguments")) return cx.name("arguments");
  return cx.importOf(node) ?? node.name;
}

export function readVariable(cx: Context, node: Identifier): string {
  const [report, narrated] = variableAccess(cx, node, Event.Read);
  return report ? sequence(report, narrated(node.name)) : variableCode(cx, node);
}

const PROMISE_METHODS = new Set(["then", "catch", "finally"]);

/** Whether it is a global such as `Math`, which is frozen. */
export function isGlobal(cx: Context, node: AnyNode): boolean {
  const named =
    node.type === "Identifier" && node.name !== "globalThis" && node.name !== "arguments";
  return named && !cx.bindings.of.has(node);
}

export function holdObject(cx: Context, node: MemberExpression): Held {
  if (isGlobal(cx, node.object)) return { setUp: "", value: cx.text(node.object) };
  const isPromiseMethod = PROMISE_METHODS.has(staticName(node.property, node.computed) ?? "");
  return hold(cx, node.object, isPromiseMethod ? "kept" : "misused");
}

function superPlace(cx: Context, node: MemberExpression): Place {
  const key = node.computed ? hold(cx, node.property) : null;
  const name = key?.value ?? JSON.stringify(cx.text(node.property));
  cx.inherit("this");
  const target = cx.inherit("super") ? `${cx.name("super")}(${name}).value` : `super[${name}]`;
  return { setUp: key?.setUp ?? "", target, ...UNSHARED };
}

export function memberPlace(cx: Context, node: MemberExpression, held?: Held): Place {
  if (node.object.type === "Super") return superPlace(cx, node);
  const object = held ?? holdObject(cx, node);
  const key = node.computed ? hold(cx, node.property) : null;
  const setUp = [object.setUp, key?.setUp].filter(Boolean).join(",");
  const target = object.value + (key ? `[${key.value}]` : `.${cx.text(node.property)}`);
  if (isGlobal(cx, node.object)) return { setUp, target, ...UNSHARED };

  cx.owner.steps++;
  const site = cx.site(node.property, describe(cx, node));
  const narrators = (
    hook: "element" | "field",
    name: string | number,
  ): Pick<Place, "narrateRead" | "narrateWrite" | "beforeWrite"> => ({
    narrateRead: narrate(cx, hook, Told.Read, site, object.value, name),
    narrateWrite: narrate(cx, hook, Told.Write, site, object.value, name),
    beforeWrite: narrateBefore(cx, hook, Told.Change, site, object.value, name),
  });
  if (key) {
    const args = [object.value, key.value, site];
    const reportRead = cx.whenShared("readComputed", ...args);
    const reportWrite = cx.whenShared("writeComputed", ...args);
    return { setUp, target, reportRead, reportWrite, ...narrators("element", key.value) };
  }
  const args = [object.value, cx.propertyKey(node), site];
  const name = node.property.type === "Identifier" ? [JSON.stringify(node.property.name)] : [];
  const reportWrite = cx.whenShared("write", ...args, ...name);
  const reportRead =
    cx.tables.inheritsFields && name.length > 0
      ? cx.whenShared("readInherited", ...args, ...name)
      : cx.whenShared("read", ...args);
  return { setUp, target, reportRead, reportWrite, ...narrators("field", cx.propertyKey(node)) };
}

export function placeOf(cx: Context, node: Identifier | MemberExpression): Place {
  if (node.type === "MemberExpression") return memberPlace(cx, node);
  const [reportRead, narrateRead] = variableAccess(cx, node, Event.Read);
  const [reportWrite, narrateWrite] = variableAccess(cx, node, Event.Write);
  const target = variableCode(cx, node);
  return { setUp: "", target, reportRead, reportWrite, narrateRead, narrateWrite, beforeWrite: "" };
}

export function readMember(cx: Context, node: MemberExpression): string {
  const { setUp, reportRead, target, narrateRead } = memberPlace(cx, node);
  return sequence(setUp, reportRead, narrateRead(target));
}

export function removal(cx: Context, { argument }: UnaryExpression): string {
  if (argument.type !== "MemberExpression" || argument.object.type === "Super") {
    return sequence(expression(cx, argument), "true");
  }
  const object = hold(cx, argument.object);
  const key = argument.computed
    ? hold(cx, argument.property)
    : { setUp: "", value: JSON.stringify(cx.text(argument.property)) };
  const site = cx.site(argument.property, describe(cx, argument));
  const report = cx.whenShared("remove", object.value, key.value, site);
  const narrated = narrateBefore(cx, "element", Told.Change, site, object.value, key.value);
  cx.owner.steps++;
  return sequence(
    object.setUp,
    key.setUp,
    report,
    `${narrated}delete ${object.value}[${key.value}]`,
  );
}
