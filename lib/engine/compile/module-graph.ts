import type { AnyNode, Literal } from "acorn";
import { candidatePaths } from "../file-names";
import type { Sources } from "../job";
import { INTERNAL_MODULES, isLibraryPath, STANDARD_MODULES } from "../protocol/standard-modules";
import { globalModulesOf } from "./global-uses";
import { LIBRARY_FILES, libraryModules } from "./library";
import { arrowErrors } from "./slips/comparisons";
import { moduleAdvice } from "./slips/name-slips";
import { SourceModule } from "./source-module";
import { staticName, targetsOf } from "./syntax";
import type { Transpile } from "./transpile";

const standard: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({ ...STANDARD_MODULES, ...INTERNAL_MODULES }),
);

/** The library is the same for every job. */
const parsedLibrary = new Map<string, SourceModule>();

function parseLibraryFile(path: string): SourceModule {
  const { source, ...transpiled } = LIBRARY_FILES[path];
  if (!parsedLibrary.has(path))
    parsedLibrary.set(path, new SourceModule(path, true, source, transpiled));
  return parsedLibrary.get(path)!;
}

/** The files that a job needs, and what each imports and exports. */
export class ModuleGraph {
  readonly modules = new Map<string, SourceModule>();
  private readonly hidden: Set<string>;

  constructor(private readonly sources: Sources) {
    this.hidden = new Set(sources.hidden);
  }

  isHidden(path: string): boolean {
    return this.hidden.has(path) || isLibraryPath(path);
  }

  /** Whether the student can read the file as it is. */
  isVisible(path: string): boolean {
    return !this.isHidden(path) && this.paddingOf(path) === null;
  }

  /** The steps to add to each call in a disguised file, or `null` for any other. */
  paddingOf(path: string): number | null {
    const { disguised } = this.sources;
    return disguised?.files.includes(path) ? disguised.padding : null;
  }

  async load(path: string, transpile: Transpile): Promise<void> {
    if (this.modules.has(path) || standard.has(path)) return;
    const source = this.sources.files[path];
    const loaded = isLibraryPath(path)
      ? parseLibraryFile(path)
      : new SourceModule(path, this.isHidden(path), source, await transpile(path, source));
    const arrows = this.isVisible(path) ? arrowErrors(loaded, source) : [];
    if (arrows.length > 0) throw new AggregateError(arrows);
    this.modules.set(path, loaded);
    for (const imported of this.importsOf(loaded)) await this.load(imported, transpile);
    if (isLibraryPath(path)) return;
    for (const provider of globalModulesOf(loaded)) await this.load(provider, transpile);
  }

  importsOf(importer: SourceModule): string[] {
    const specifiers = importer.ast.body.flatMap((node) => ("source" in node && node.source) || []);
    return [...new Set(specifiers.map((specifier) => this.resolve(importer, specifier)))];
  }

  resolve(importer: SourceModule, specifier: Literal): string {
    const wanted = String(specifier.value);
    const inLibrary = isLibraryPath(importer.path);
    if (inLibrary ? standard.has(wanted) : Object.hasOwn(STANDARD_MODULES, wanted)) return wanted;
    const written = libraryModules.get(wanted);
    if (written) return written;
    if (!/^\.\.?(\/|$)/.test(wanted)) {
      const known = [...Object.keys(STANDARD_MODULES), ...libraryModules.keys()].sort().join(", ");
      const advice = moduleAdvice(wanted);
      const reason = advice
        ? `. ${advice}`
        : `: the sandbox has only your own files ("./name") and ${known}`;
      throw importer.error(specifier, `Cannot import "${wanted}"${reason}`);
    }
    // To a student's file, a hidden one is exactly like one that does not exist.
    const found = candidatePaths(importer.path, wanted).find((path) =>
      inLibrary
        ? Object.hasOwn(LIBRARY_FILES, path)
        : Object.hasOwn(this.sources.files, path) &&
          !isLibraryPath(path) &&
          (importer.hidden || !this.isHidden(path)),
    );
    if (found !== undefined) return found;
    throw importer.error(specifier, `Cannot import "${wanted}": there is no such file`);
  }

  exportsOf(path: string, seen = new Set<string>()): string[] {
    const exporter = this.modules.get(path);
    if (!exporter) return [...(standard.get(path) ?? [])];
    if (seen.has(path)) return [];
    seen.add(path);
    return exporter.ast.body.flatMap((node): string[] => {
      if (node.type !== "ExportAllDeclaration" || node.exported) return exportedNames(node);
      const names = this.exportsOf(this.resolve(exporter, node.source), seen);
      return names.filter((name) => name !== "default");
    });
  }
}

function exportedNames(node: AnyNode): string[] {
  if (node.type === "ExportDefaultDeclaration") return ["default"];
  if (node.type === "ExportAllDeclaration") return [staticName(node.exported!)!];
  if (node.type !== "ExportNamedDeclaration") return [];
  const { declaration } = node;
  if (!declaration) return node.specifiers.map(({ exported }) => staticName(exported)!);
  if (declaration.type !== "VariableDeclaration") return [declaration.id.name];
  return declaration.declarations.flatMap(({ id }) => targetsOf(id).map((to) => staticName(to)!));
}
