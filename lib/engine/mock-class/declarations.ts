import { candidatePaths } from "../file-names";
import {
  type AliasNode,
  declarationOf,
  type InterfaceNode,
  nameOf,
  parseSource,
  type Statement,
} from "./syntax";

/** A file, or a `declare module` block in one. */
export interface Module {
  path: string;
  statements: Statement[];
}

export interface Declaration {
  module: Module;
  node: InterfaceNode | AliasNode;
}

/** Follows a type's name through imports and exports, and parses only the files on the way. */
export class Declarations {
  private readonly parsed = new Map<string, Module>();

  constructor(private readonly files: Readonly<Record<string, string>>) {}

  file(path: string): Module {
    const module = this.parsed.get(path) ?? {
      path,
      statements: parseSource(path, this.files[path]),
    };
    this.parsed.set(path, module);
    return module;
  }

  /** There are several where an interface is declared in parts, and none where it is not ours. */
  find(module: Module, [first, ...rest]: string[], seen = new Set<Statement>()): Declaration[] {
    const found: Declaration[] = [];
    for (const node of module.statements.map(declarationOf)) {
      if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") {
        if (node.id.name === first && rest.length === 0) found.push({ module, node });
      } else if (node.type === "ImportDeclaration") {
        const clause = node.specifiers.find(({ local }) => local.name === first);
        if (!clause) continue;
        const name =
          clause.type === "ImportNamespaceSpecifier"
            ? rest
            : [clause.type === "ImportSpecifier" ? nameOf(clause.imported) : "default", ...rest];
        return this.exported(module, node.source.value, name, seen);
      }
    }
    return found;
  }

  private imported(importer: Module, specifier: string): Module | undefined {
    if (specifier.startsWith(".")) {
      const paths = candidatePaths(importer.path, specifier);
      const path = paths.find((each) => Object.hasOwn(this.files, each));
      return path === undefined ? undefined : this.file(path);
    }
    for (const [path, source] of Object.entries(this.files)) {
      if (!source.includes(`declare module "${specifier}"`)) continue;
      for (const node of this.file(path).statements) {
        if (node.type !== "TSModuleDeclaration" || nameOf(node.id) !== specifier) continue;
        if (node.body?.type === "TSModuleBlock") return { path, statements: node.body.body };
      }
    }
    return undefined;
  }

  /** `seen` holds the exports on the way here, since files may re-export each other. */
  private exported(
    from: Module,
    specifier: string,
    name: string[],
    seen: Set<Statement>,
  ): Declaration[] {
    const module = this.imported(from, specifier);
    if (!module) return [];
    for (const node of module.statements) {
      if (seen.has(node)) continue;
      const found = this.exportedBy(module, node, name, new Set(seen).add(node));
      if (found.length > 0) return found;
    }
    const stars = module.statements.filter((node) => node.type === "ExportAllDeclaration");
    for (const node of stars.filter((star) => !seen.has(star))) {
      const found = this.exported(module, node.source.value, name, new Set(seen).add(node));
      if (found.length > 0) return found;
    }
    return [];
  }

  private exportedBy(
    module: Module,
    node: Statement,
    [first, ...rest]: string[],
    seen: Set<Statement>,
  ): Declaration[] {
    const inner = declarationOf(node);
    const declared = "id" in inner && inner.id ? nameOf(inner.id) : undefined;
    if (node.type === "ExportDefaultDeclaration" && first === "default") {
      const local = node.declaration.type === "Identifier" ? node.declaration.name : declared;
      return local ? this.find(module, [local, ...rest], seen) : [];
    }
    if (node.type !== "ExportNamedDeclaration") return [];
    if (declared === first) return this.find(module, [first, ...rest], seen);
    const clause = node.specifiers.find(({ exported }) => nameOf(exported) === first);
    if (!clause) return [];
    const name = clause.type === "ExportSpecifier" ? [nameOf(clause.local), ...rest] : rest;
    return node.source
      ? this.exported(module, node.source.value, name, seen)
      : this.find(module, name, seen);
  }
}
