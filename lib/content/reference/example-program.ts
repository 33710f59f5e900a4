import { STANDARD_MODULES } from "../../engine/protocol/standard-modules";
import type { DeclaredModule } from "./declarations";

const VALUE_KINDS = ["function", "class", "constant"];

function valuesOf({ names }: DeclaredModule): string[] {
  return names.flatMap(({ name, kind, internal }) =>
    VALUE_KINDS.includes(kind) && !internal ? name : [],
  );
}

/**
 * The whole file that an example of the module `own` stands for. An example is the body of `main`, or
 * a test file if a line of it starts by registering a test or the like. The modules' values that it
 * names are imported for it: where two share a name, its own module's wins, and else the runtime's.
 * A library module's last name, such as `assert`, is all of it.
 */
export function exampleProgram(
  example: string,
  own: DeclaredModule,
  modules: DeclaredModule[],
): string {
  const isStandard = ({ specifier = "" }: DeclaredModule): boolean => specifier in STANDARD_MODULES;
  const importable = modules.filter(({ specifier }) => specifier);
  const library = importable.filter((module) => !isStandard(module));
  const origins = new Map<string, { from: string; whole?: boolean }>();
  for (const module of [...library, ...importable.filter(isStandard), own]) {
    const from = module.specifier;
    if (library.includes(module) && !origins.has(module.id))
      origins.set(module.id, { from: from!, whole: true });
    for (const name of valuesOf(module)) {
      if (from) origins.set(name, { from });
      // The global `URL` is not that of `go/http`.
      else origins.delete(name);
    }
  }

  // A word in a comment or a string needs no import.
  const code = example.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*/g, "");
  const named = [...origins].filter(([name]) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
  const clauses = Map.groupBy(named, ([name, { from, whole }]) => (whole ? `* ${name}` : from));
  const imports = [...clauses.values()].map((group) => {
    const [[first, { from, whole }]] = group;
    const clause = whole ? `* as ${first}` : `{ ${group.map(([name]) => name).join(", ")} }`;
    return `import ${clause} from "${from}";`;
  });

  const isTest = /^(test|testMain|benchmark|example|fuzz|suite)\(/m.test(example);
  const body = isTest
    ? example
    : `export async function main() {\n${example.replace(/^(?=.)/gm, "  ")}\n}`;
  return imports.length > 0 ? `${imports.join("\n")}\n\n${body}` : body;
}
