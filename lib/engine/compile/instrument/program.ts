import { HOOKS, Key } from "../../protocol";
import type { ModuleGraph } from "../module-graph";
import type { Program } from "../program";
import type { SourceModule } from "../source-module";
import { targetsOf, walk } from "../syntax";
import type { Tables } from "./context";
import { moduleCode } from "./module";

export function instrument(graph: ModuleGraph): Pick<Program, "code" | "sites" | "keys"> {
  const sources = [...graph.modules.values()];
  const tables: Tables = {
    prefix: unusedPrefix(sources),
    sites: [null],
    keys: new Map([
      ["length", Key.Length],
      ["size", Key.Size],
    ]),
    assignedNames: assignedNames(sources),
  };
  const { prefix } = tables;
  const modules = sources.map(
    (source) => `${JSON.stringify(source.path)}:${moduleCode(source, graph, tables)}`,
  );
  const hooks = HOOKS.map((hook) => `${hook}:${prefix}${hook}`).join(",");
  const code = `"use strict";(function(${prefix}r,{${hooks}}){return{${modules.join(",\n")}}})`;
  return { code, sites: tables.sites, keys: [...tables.keys.keys()] };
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
