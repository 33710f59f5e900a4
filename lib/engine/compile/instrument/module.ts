/** A module becomes a generator, whose imports and exports go through namespace objects. */
import type { AnyNode, ExportDefaultDeclaration, Identifier, ImportDeclaration } from "acorn";
import { Entry, Event, Reg } from "../../protocol";
import { isLibraryPath } from "../../protocol/standard-modules";
import { replaceableGlobals } from "../global-uses";
import type { ModuleGraph } from "../module-graph";
import { CompileError } from "../program";
import { API_VALUES } from "../slips/api-names";
import { exportAdvice } from "../slips/name-slips";
import type { SourceModule } from "../source-module";
import { staticName, targetsOf } from "../syntax";
import { reportIdentity } from "./accesses";
import { analyzeBindings, type Binding } from "./bindings";
import { classCode } from "./classes";
import { Context, sequence, type Tables } from "./context";
import { expression } from "./expressions";
import { functionCode } from "./functions";
import { openScope } from "./scopes";
import { simple, statement } from "./statements";

const quote = JSON.stringify;

class ModuleWriter {
  private readonly cx: Context;
  private readonly imports: string[];
  /** The local name of each export that has one. */
  private readonly locals = new Map<string, string>();

  constructor(
    private readonly source: SourceModule,
    private readonly graph: ModuleGraph,
    tables: Tables,
  ) {
    this.imports = graph.importsOf(source);
    for (const node of source.ast.body) this.noteLocalExports(node, `${tables.prefix}default`);
    const bindings = analyzeBindings(
      source,
      tables.prefix,
      new Set(this.locals.values()),
      tables.probes.debug,
    );
    this.cx = new Context(
      source,
      bindings,
      tables,
      (node) => this.importedUse(node),
      graph.paddingOf(source.path),
    );
  }

  write(): string {
    const { cx, source } = this;
    return cx.within({ kind: "async", name: "module", lexical: false, tailCalls: false }, () => {
      const scope = openScope(cx, source.ast);
      const body = source.ast.body.map((node) => this.topLevel(node)).join("\n");
      const namespaces = this.imports.map(
        (path) => `const ${this.namespace(path)}=${cx.name("import")}(${quote(path)});`,
      );
      const getters = [...this.exports()].map(([name, code]) => `[${quote(name)}]:()=>${code}`);
      const globals = replaceableGlobals(source, [...this.graph.modules.values()]);
      const replaces = globals.length > 0 ? `replaces:${quote(globals)},` : "";
      return (
        `{imports:${quote(this.imports)},${replaces}body:function*(${cx.name("import")},${cx.name("export")}){` +
        `${namespaces.join("")}${scope}${cx.declareTemps()}` +
        `${cx.name("export")}({${getters.join(",")}});yield;\n${cx.debugs ? `const ${cx.name("f")}=${cx.hook("enter")};${body};${cx.name("f")}.done=true` : body}}}`
      );
    });
  }

  private namespace(path: string): string {
    return this.cx.name(`m${this.imports.indexOf(path)}`);
  }

  private noteLocalExports(node: AnyNode, anonymous: string): void {
    if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      const named =
        declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id;
      this.locals.set("default", named ? named.name : anonymous);
    }
    if (node.type !== "ExportNamedDeclaration" || node.source) return;
    for (const { exported, local } of node.specifiers) {
      this.locals.set(staticName(exported)!, staticName(local)!);
    }
    const { declaration } = node;
    if (!declaration) return;
    const declared =
      declaration.type === "VariableDeclaration"
        ? declaration.declarations.flatMap(({ id }) => targetsOf(id))
        : [declaration.id];
    for (const { name } of declared as Identifier[]) this.locals.set(name, name);
  }

  /** The code that reads each export. */
  private exports(): Map<string, string> {
    const exports = new Map<string, string>();
    for (const node of this.source.ast.body) {
      if (node.type !== "ExportAllDeclaration" && node.type !== "ExportNamedDeclaration") continue;
      if (!node.source) continue;
      const path = this.graph.resolve(this.source, node.source);
      const from = (name: string): string => `${this.namespace(path)}[${quote(name)}]`;
      if (node.type === "ExportNamedDeclaration") {
        for (const { exported, local } of node.specifiers) {
          exports.set(staticName(exported)!, from(staticName(local)!));
        }
      } else if (node.exported) exports.set(staticName(node.exported)!, this.namespace(path));
      else {
        const names = this.graph.exportsOf(path).filter((name) => name !== "default");
        for (const name of names) if (!exports.has(name)) exports.set(name, from(name));
      }
    }
    for (const [name, local] of this.locals) exports.set(name, this.readExport(local));
    return exports;
  }

  private readExport(local: string): string {
    const { cx } = this;
    const binding = cx.bindings.topLevel.get(local);
    if (!binding?.identity) return this.imported(binding)?.code ?? local;
    // The read is the importer's, at whatever line it is on.
    const site = `${cx.name("r")}[${cx.register(Reg.Top)}]>>${Entry.Shift}`;
    return sequence(reportIdentity(cx, binding.identity, Event.Read, site), local);
  }

  private imported(
    binding: Binding | undefined,
  ): { code: string; path: string; name?: string } | null {
    if (binding?.declaration?.type !== "ImportDeclaration") return null;
    const path = this.graph.resolve(this.source, binding.declaration.source);
    const specifier = binding.definition as ImportDeclaration["specifiers"][number];
    if (specifier.type === "ImportNamespaceSpecifier") return { code: this.namespace(path), path };
    const name = specifier.type === "ImportSpecifier" ? staticName(specifier.imported)! : "default";
    return { code: `${this.namespace(path)}[${quote(name)}]`, path, name };
  }

  /** Checked here and not at the import, since a name that is never used may be a type's. */
  private importedUse(node: AnyNode): string | null {
    const binding = this.cx.bindings.of.get(node as Identifier);
    const imported = this.imported(binding);
    if (!imported) return null;
    const { code, path, name } = imported;
    if (name === undefined || this.graph.exportsOf(path).includes(name)) return code;
    if (this.source.hidden && this.graph.modules.get(path)?.hidden === false) {
      throw new CompileError(`${path} has to export "${name}", which the tests use`, path, 1);
    }
    const problem = `"${path}" does not export "${name}"`;
    const advice = Object.hasOwn(API_VALUES, path) || isLibraryPath(path) ? exportAdvice(name) : "";
    throw this.source.error(binding!.definition!, advice ? `${problem}. ${advice}` : problem);
  }

  private topLevel(node: AnyNode): string {
    if (node.type === "ImportDeclaration" || node.type === "ExportAllDeclaration") return "";
    if (node.type === "ExportDefaultDeclaration") return this.defaultExport(node);
    if (node.type !== "ExportNamedDeclaration") return statement(this.cx, node);
    return node.declaration ? statement(this.cx, node.declaration) : "";
  }

  private defaultExport(node: ExportDefaultDeclaration): string {
    const { cx } = this;
    const { declaration } = node;
    const local = this.locals.get("default");
    if (declaration.type === "FunctionDeclaration")
      return functionCode(cx, declaration, "default", local);
    return simple(cx, node, () =>
      declaration.type === "ClassDeclaration"
        ? classCode(cx, declaration, "default", local)
        : `const ${local}=${expression(cx, declaration, "kept", "default")}`,
    );
  }
}

export function moduleCode(source: SourceModule, graph: ModuleGraph, tables: Tables): string {
  return new ModuleWriter(source, graph, tables).write();
}
