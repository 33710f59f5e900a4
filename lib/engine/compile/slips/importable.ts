import { isGoldenFile, isTestFile } from "../../file-names";
import type { Files } from "../../job";
import { API_TYPES, API_VALUES } from "./api-names";
import { type Code, readCode } from "./code";

/** A name that an import would bring into a file. */
export interface Importable {
  name: string;
  /** As the import spells it. */
  module: string;
  /** A `namespace` is the whole module. */
  kind: "value" | "type" | "default" | "namespace";
}

export const API_IMPORTS: Importable[] = Object.entries(API_VALUES).flatMap(([module, values]) => [
  ...values.map((name): Importable => ({ name, module, kind: "value" })),
  ...(API_TYPES[module] ?? []).map((name): Importable => ({ name, module, kind: "type" })),
]);

const DECLARED =
  /\bexport\s+(default\s+)?(?:(?:declare|abstract|async|const(?=\s+enum\b))\s+)*(function|class|const|let|var|enum|namespace|interface|type)\b[\s*]+(?!extends\b)([\w$]+)/g;
const LISTED = /\bexport\s+(type\s+|(?:const|let)\s*)?[{[]([^{}[\]]*)[}\]]/g;

/** All that `importer` could import by name: from the project's other files, and then from the API. */
export function importablesFor(importer: string, files: Files): Importable[] {
  const own = Object.entries(files)
    .filter(([path]) => path !== importer && !isGoldenFile(path) && !isTestFile(path))
    .flatMap(([path, text]) => exportsOf(readCode(path, text), specifierOf(importer, path)));
  return [...own, ...API_IMPORTS];
}

function exportsOf({ masked }: Code, module: string): Importable[] {
  const declared = [...masked.matchAll(DECLARED)].map(
    ([, isDefault, keyword, name]): Importable => {
      const isType = keyword === "interface" || keyword === "type";
      return { name, module, kind: isDefault ? "default" : isType ? "type" : "value" };
    },
  );
  const listed = [...masked.matchAll(LISTED)].flatMap(([, keyword, list]) =>
    list.split(",").flatMap((clause): Importable[] => {
      const parts = clause.split("=")[0].match(/[\w$]+/g) ?? [];
      const name = parts.at(-1);
      const isType = keyword?.startsWith("type") || (parts.length > 1 && parts[0] === "type");
      return name && name !== "default" ? [{ name, module, kind: isType ? "type" : "value" }] : [];
    }),
  );
  // A function with overloads is declared several times.
  return [...new Map([...declared, ...listed].map((each) => [each.name, each])).values()];
}

/** How `importer` names the file at `path`. */
export function specifierOf(importer: string, path: string): string {
  const [from, to] = [importer.split("/").slice(0, -1), path.replace(/\.ts$/, "").split("/")];
  while (from.length > 0 && to.length > 1 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return `${"../".repeat(from.length) || "./"}${to.join("/")}`;
}

export function importLine({ name, module, kind }: Importable): string {
  const clause = {
    value: `{ ${name} }`,
    type: `{ type ${name} }`,
    default: name,
    namespace: `* as ${name}`,
  }[kind];
  return `import ${clause} from "${module}";`;
}

/** The import of a name of the API, unless the file has it. */
export function lacking({ masked }: Code, name: string, module: string): Importable | undefined {
  if (new RegExp(`\\bimport\\b[^"';]{0,500}\\b${name}\\b`).test(masked)) return undefined;
  return API_IMPORTS.find((each) => each.name === name && each.module === module);
}

/** The module that stands for one of Go's packages, such as `sync` or `net/http`. */
export function moduleForPackage(name: string): string | undefined {
  const module = `go/${name.split("/").at(-1)}`;
  return Object.hasOwn(API_VALUES, module) ? module : undefined;
}
