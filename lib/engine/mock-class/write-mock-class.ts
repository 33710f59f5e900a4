import { classText } from "./class-text";
import { Declarations } from "./declarations";
import { interfacesIn } from "./list-interfaces";
import { MemberFinder } from "./members";
import { declaredNames, nameOf, Refusal, type Statement } from "./syntax";

export interface MockClass {
  ok: true;
  className: string;
  /** The class, for the interface's own file. It ends with a line end. */
  text: string;
  /** The offset just after the interface. */
  insertAt: number;
  /** A line for the top of the file, with its line end. Empty if the file has the import. */
  importText: string;
}

export type MockClassResult = MockClass | { ok: false; reason: string };

function controllerIn(statements: Statement[]): { name: string; importText: string } {
  for (const node of statements) {
    if (node.type !== "ImportDeclaration" || node.source.value !== "go/mock") continue;
    for (const clause of node.specifiers) {
      const { name } = clause.local;
      if (clause.type === "ImportNamespaceSpecifier")
        return { name: `${name}.Controller`, importText: "" };
      if (clause.type === "ImportSpecifier" && nameOf(clause.imported) === "Controller") {
        return { name, importText: "" };
      }
    }
  }
  const taken = statements.flatMap(declaredNames);
  // A test file goes on to make a Controller. Any other should not load the library when it runs.
  const isTest = statements.some(
    (node) => node.type === "ImportDeclaration" && /^go\/(testing|suite)$/.test(node.source.value),
  );
  let name = "Controller";
  while (taken.includes(name)) name = `Go${name}`;
  const clause = name === "Controller" ? name : `Controller as ${name}`;
  return { name, importText: `import ${isTest ? "" : "type "}{ ${clause} } from "go/mock";\n` };
}

function write(files: Readonly<Record<string, string>>, path: string, offset: number): MockClass {
  if (!Object.hasOwn(files, path)) throw new Refusal(`There is no file named ${path}.`);
  const declarations = new Declarations(files);
  const module = declarations.file(path);
  const chosen = interfacesIn(module.statements).find(
    ({ start, end }) => start <= offset && offset <= end,
  );
  if (!chosen) throw new Refusal("Put the cursor in an interface at the top level of the file.");

  const className = `Mock${chosen.name}`;
  if (module.statements.flatMap(declaredNames).includes(className)) {
    throw new Refusal(`This file has a ${className} already: delete it to write it again.`);
  }
  const members = new MemberFinder(declarations).ofDeclarations(
    declarations.find(module, [chosen.name]),
  );
  if (members.every(({ kind }) => kind === "property")) {
    throw new Refusal(`${chosen.name} has no methods to mock: use a plain object.`);
  }
  if (members.some(({ key }) => key === "constructor")) {
    throw new Refusal("A class cannot have a member named constructor.");
  }

  const generics = chosen.node.typeParameters;
  const names = generics?.params.map(({ name }) => name.name).join(", ");
  const controller = controllerIn(module.statements);
  const text = classText({
    name: className,
    exported: chosen.exported,
    typeParameters: generics ? files[path].slice(generics.start ?? 0, generics.end ?? 0) : "",
    mocked: names ? `${chosen.name}<${names}>` : chosen.name,
    controller: controller.name,
    members,
  });
  return { ok: true, className, text, insertAt: chosen.end, importText: controller.importText };
}

/**
 * Writes the mock class of the interface at `offset` in `files[path]`. For an interface that extends
 * one from a `go/…` module, `files` must also hold that module's `.d.ts`, under any name.
 */
export function writeMockClass(
  files: Readonly<Record<string, string>>,
  path: string,
  offset: number,
): MockClassResult {
  try {
    return write(files, path, offset);
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message };
    throw error;
  }
}
