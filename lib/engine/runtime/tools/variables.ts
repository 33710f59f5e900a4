import type { ScopeInfo } from "../../protocol/tools";
import type { Variable } from "../../views/debugger";
import { isKeyed, isProxy } from "../hooks/collections";
import { isList } from "../js/format-value";
import { type Call, latestScopes, privateFields, type Scope } from "./calls";
import { exposed } from "./exposed";
import { preview } from "./preview";

const MAX_CHILDREN = 50;
const MAX_DEPTH = 3;
/** Nodes in the tree of one variable. */
const MAX_NODES = 150;

export const debugInfo: { scopes: ScopeInfo[] } = { scopes: [] };

export interface Place {
  get(): unknown;
  set: ((value: unknown) => void) | null;
}

interface Named extends Place {
  name: string;
  scope: Scope;
  captured: boolean;
}

function placesOf(scope: Scope): Named[] {
  return debugInfo.scopes[scope.number].variables.map(({ name, editable, captured }, index) => ({
    name,
    scope,
    captured,
    get: () => scope.access(index),
    set: editable ? (value) => void scope.access(index, true, value) : null,
  }));
}

/** What a call can name, innermost first and without what is shadowed. */
export function placesIn(call: Call | undefined): Named[] {
  const places = new Map<string, Named>();
  for (let scope = call?.scope ?? null; scope !== null; scope = scope.parent) {
    for (const place of placesOf(scope)) if (!places.has(place.name)) places.set(place.name, place);
  }
  return [...places.values()];
}

export function privatePlaces(object: object): [name: string, Place][] {
  return [...privateFields.values()].flatMap(({ names, owns, access }) =>
    (owns(object) ? names : []).map((name, index): [string, Place] => [
      name,
      {
        get: () => access(index, false, undefined, object),
        set: (value) => void access(index, true, value, object),
      },
    ]),
  );
}

function summary(value: unknown): string {
  return preview(value, childrenOf);
}

type Child = [name: string, value: unknown, suffix: string | null];

function childrenOf(value: unknown): Child[] {
  if (typeof value !== "object" || value === null || exposed.has(value) || isProxy(value))
    return [];
  if (isList(value))
    return Array.from(value.slice(0, MAX_CHILDREN), (item, at) => [`${at}`, item, `[${at}]`]);
  if (isKeyed(value)) {
    const entries = [...value.entries()].slice(0, MAX_CHILDREN);
    return entries.map(([key, item], at) => [
      // A key may hold its own map, so its parts are not gone into.
      value instanceof Set ? `${at}` : preview(key, () => []),
      item,
      null,
    ]);
  }
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, field]) => "value" in field)
    .map(([key, field]): Child => [
      key,
      field.value,
      /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
    ]);
  const hidden = privatePlaces(value).map(([name, place]): Child => [
    name,
    place.get(),
    `.${name}`,
  ]);
  return [...hidden, ...fields].slice(0, MAX_CHILDREN);
}

/** A value as a tree, filled in level by level until it has its share of nodes. */
export function describeValue(
  name: string,
  value: unknown,
  expression: string | undefined,
): Variable {
  const root: Variable = { name, value: summary(value), expression };
  const open: [Variable, unknown, number][] = [[root, value, 0]];
  for (let at = 0; at < open.length && open.length < MAX_NODES; at++) {
    const [node, own, depth] = open[at];
    for (const [childName, child, suffix] of depth < MAX_DEPTH ? childrenOf(own) : []) {
      const reached = node.expression &&
        suffix && { expression: node.expression + suffix, editable: true as const };
      const variable = { name: childName, value: summary(child), ...reached };
      (node.children ??= []).push(variable);
      open.push([variable, child, depth + 1]);
    }
  }
  return root;
}

const NO_VALUE_YET = (): void => {};

function valueOf({ get }: Place): unknown {
  try {
    return get();
  } catch {
    return NO_VALUE_YET;
  }
}

/** Leaves out functions, and what has no value yet. */
function describeAll(places: Named[], call?: Call): Variable[] {
  return places.flatMap((place): Variable[] => {
    const { name, scope, set } = place;
    const value = valueOf(place);
    if (typeof value === "function" || (name === "this" && value === undefined)) return [];
    if (!call) return [describeValue(name, value, undefined)];
    const { isModule } = debugInfo.scopes[scope.number];
    const kind = isModule ? "module" : scope.age >= call.age ? "local" : "closure";
    return [{ ...describeValue(name, value, name), scope: kind, ...(set && { editable: true }) }];
  });
}

export function variablesOf(call: Call | undefined): Variable[] {
  return describeAll(placesIn(call), call);
}

export function sharedVariables(): Variable[] {
  return describeAll(
    [...latestScopes.values()].flatMap(placesOf).filter(({ captured }) => captured),
  );
}

/** Names each primitive after the oldest variable that holds it, itself or in a field. */
export function primitiveNames(): Map<unknown, string> {
  const names = new Map<unknown, string>();
  const scopes = [...latestScopes.values()].sort((a, b) => a.age - b.age);
  let level = scopes
    .flatMap(placesOf)
    .map((place): [string, unknown] => [place.name, valueOf(place)]);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    for (const [name, value] of level)
      if (exposed.has(value as object) && !names.has(value)) names.set(value, name);
    level = level
      .slice(0, MAX_NODES)
      .flatMap(([name, value]) =>
        childrenOf(value).flatMap(([, child, suffix]): [string, unknown][] =>
          suffix ? [[name + suffix, child]] : [],
        ),
      );
  }
  return names;
}
