import { HOOKS, Key } from "../../protocol";
import { isLibraryPath } from "../../protocol/standard-modules";
import type { ModuleGraph } from "../module-graph";
import { aside } from "../narration";
import type { Probes, Program } from "../program";
import { RecentlyUsed } from "../recently-used";
import type { SourceModule } from "../source-module";
import { targetsOf, walk } from "../syntax";
import type { Tables } from "./context";
import { moduleCode } from "./module";

const MAX_LITERALS = 500;
const REACHES_PROTOTYPES = /Object\.create\b|[gs]etPrototypeOf|__proto__|\bprototype\b/;

/** The library's code, and the tables as they stand after it. */
interface LibraryUnit {
  code: string;
  tables: Tables;
}

/** By its modules and probes. Grading compiles one set of tests with each of a dozen mutants. */
const libraryUnits = new RecentlyUsed<LibraryUnit>(24);

/** `covered` are the files whose coverage is reported. */
export function instrument(
  graph: ModuleGraph,
  probes: Probes,
  covered: Set<string>,
): Pick<
  Program,
  "code" | "libraryCode" | "sites" | "keys" | "counters" | "scopes" | "literals" | "narration"
> {
  const own = [...graph.modules.values()].filter(({ path }) => !isLibraryPath(path));
  const library = libraryUnit(graph, probes);
  const before = library.tables;
  const tables: Tables = {
    prefix: unusedPrefix(own),
    sites: [...before.sites],
    keys: new Map(before.keys),
    assignedNames: new Set([...before.assignedNames, ...assignedNames(own)]),
    inheritsFields: own.some(({ code }) => REACHES_PROTOTYPES.test(code)) || inheritsStatics(own),
    probes,
    covered,
    counters: [...before.counters],
    scopes: [...before.scopes],
    caseNames: new Set(),
    hasSecrets: false,
  };
  const code = unitCode(own, graph, tables);
  const { sites, keys, counters, scopes, prefix, hasSecrets, caseNames } = tables;
  const literals = probes.coverage ? literalsOf(own) : [];
  return {
    code,
    libraryCode: library.code,
    sites,
    keys: [...keys.keys()],
    counters,
    scopes,
    literals,
    narration: { prefix, hasSecrets, caseNames: [...caseNames] },
  };
}

/** It takes the first numbers of every table, so that nothing in it depends on the student's code. */
function libraryUnit(graph: ModuleGraph, probes: Probes): LibraryUnit {
  const paths = [...graph.modules.keys()].filter(isLibraryPath).sort();
  const key = JSON.stringify([paths, probes]);
  const known = libraryUnits.get(key);
  if (known) return known;
  const sources = paths.map((path) => graph.modules.get(path)!);
  const tables: Tables = {
    prefix: unusedPrefix(sources),
    sites: [null],
    keys: new Map([
      ["length", Key.Length],
      ["size", Key.Size],
    ]),
    assignedNames: assignedNames(sources),
    inheritsFields: false,
    probes,
    covered: new Set(),
    counters: [],
    scopes: [],
    caseNames: new Set(),
    hasSecrets: false,
  };
  return libraryUnits.set(key, { code: unitCode(sources, graph, tables), tables });
}

function unitCode(sources: SourceModule[], graph: ModuleGraph, tables: Tables): string {
  const { prefix } = tables;
  const modules = sources.map(
    (source) => `${JSON.stringify(source.path)}:${moduleCode(source, graph, tables)}`,
  );
  const hooks = HOOKS.map((hook) => `${hook}:${prefix}${hook}`).join(",");
  const [narration, start] = [`,narration:${prefix}n`, `${prefix}n.start();`].map((code) =>
    aside(prefix, code),
  );
  return `"use strict";(function(${prefix}r,{${hooks}${narration}},${prefix}c){${start}return{${modules.join(",\n")}}})`;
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

function inheritsStatics(sources: SourceModule[]): boolean {
  return [/\bextends\b/, /\bstatic\b/].every((word) => sources.some(({ code }) => word.test(code)));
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
