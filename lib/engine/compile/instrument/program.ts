import { HOOKS, Key } from "../../protocol";
import type { ModuleGraph } from "../module-graph";
import type { Probes, Program } from "../program";
import type { SourceModule } from "../source-module";
import { targetsOf, walk } from "../syntax";
import type { Tables } from "./context";
import { moduleCode } from "./module";

const MAX_LITERALS = 500;

/** `covered` are the files whose coverage is reported. */
export function instrument(
  graph: ModuleGraph,
  probes: Probes,
  covered: Set<string>,
): Pick<Program, "code" | "sites" | "keys" | "counters" | "scopes" | "literals"> {
  const sources = [...graph.modules.values()];
  const tables: Tables = {
    prefix: unusedPrefix(sources),
    sites: [null],
    keys: new Map([
      ["length", Key.Length],
      ["size", Key.Size],
    ]),
    assignedNames: assignedNames(sources),
    probes,
    covered,
    counters: [],
    scopes: [],
  };
  const { prefix } = tables;
  const modules = sources.map(
    (source) => `${JSON.stringify(source.path)}:${moduleCode(source, graph, tables)}`,
  );
  const hooks = HOOKS.map((hook) => `${hook}:${prefix}${hook}`).join(",");
  const code = `"use strict";(function(${prefix}r,{${hooks}},${prefix}c){return{${modules.join(",\n")}}})`;
  const { sites, keys, counters, scopes } = tables;
  const literals = probes.coverage ? literalsOf(sources) : [];
  return { code, sites, keys: [...keys.keys()], counters, scopes, literals };
}

function literalsOf(sources: SourceModule[]): (string | number)[] {
  const literals = new Set<string | number>();
  for (const { ast } of sources.filter(({ hidden }) => !hidden)) {
    for (const statement of ast.body.filter(({ type }) => type !== "ImportDeclaration")) {
      walk(statement, (node) => {
        const value = node.type === "Literal" ? node.value : null;
        if (typeof value === "string" || typeof value === "number") literals.add(value);
      });
    }
  }
  return [...literals].slice(0, MAX_LITERALS);
}

/** esbuild has already spelled out any escapes in names, so searching the text is enough. */
function unusedPrefix(sources: SourceModule[]): string {
  for (let attempt = 0; ; attempt++) {
    const prefix = `$$${attempt.toString(36)}_`;
    if (!sources.some(({ code }) => code.includes(prefix))) return prefix;
  }
}

function assignedNames(sources: SourceModule[]): Set<string> {
  const names = new Set<string>();
  for (const { ast, code } of sources) {
    walk(ast, (node) => {
      if (node.type !== "AssignmentExpression") return;
      for (const target of targetsOf(node.left)) {
        if (target.type !== "MemberExpression") continue;
        names.add(code.slice(target.property.start, target.property.end));
      }
    });
  }
  return names;
}
