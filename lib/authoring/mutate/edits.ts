/** Changes to source text that leave the rest of it as it is. */
import ts from "typescript";
import { descendants } from "./syntax";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** What parts a statement from one that is put beside it. */
function lineBreak(statement: ts.Node): string {
  const { text } = statement.getSourceFile();
  const start = text.lastIndexOf("\n", statement.getStart()) + 1;
  return `\n${/^[ \t]*/.exec(text.slice(start))![0]}`;
}

/** Puts statements in the place of one, in braces where only one may stand. */
export function replaceStatement(statement: ts.Node, ...texts: string[]): Edit {
  if (!("statements" in statement.parent)) return replace(statement, `{ ${texts.join(" ")} }`);
  return replace(statement, texts.join(lineBreak(statement)));
}

/** For a statement of a block. */
export function insertBefore(statement: ts.Node, ...texts: string[]): Edit {
  return insert(statement.getStart(), texts.map((text) => text + lineBreak(statement)).join(""));
}

/** For a statement of a block. */
export function insertAfter(statement: ts.Node, text: string): Edit {
  return insert(statement.end, lineBreak(statement) + text);
}

/** Takes a statement out, with its line if it has that to itself. */
export function remove(statement: ts.Node): Edit {
  if (!("statements" in statement.parent)) return replace(statement, "{}");
  const { text } = statement.getSourceFile();
  const [start, end] = [statement.getStart(), statement.end];
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const isAlone = text.slice(lineStart, start).trim() === "" && text[end] === "\n";
  return isAlone ? { start: lineStart, end: end + 1, text: "" } : { start, end, text: "" };
}

export function swap(a: ts.Node, b: ts.Node): Edit[] {
  return [replace(a, b.getText()), replace(b, a.getText())];
}

/** A name that nothing in the node's file has. */
export function freshName(near: ts.Node, wanted: string): string {
  const names = descendants(near.getSourceFile()).filter(ts.isIdentifier);
  let name = wanted;
  for (let n = 2; names.some(({ text }) => text === name); n++) name = wanted + n;
  return name;
}

/** The name by which a file can use an export, and the import to add if it has none. */
export function imported(near: ts.Node, module: string, name: string): [string, Edit[]] {
  const known = descendants(near.getSourceFile())
    .filter(ts.isImportSpecifier)
    .find(
      (each) =>
        (each.propertyName ?? each.name).text === name &&
        !ts.isTypeOnlyImportDeclaration(each) &&
        each.parent.parent.parent.moduleSpecifier.getText().slice(1, -1) === module,
    );
  if (known) return [known.name.text, []];
  const local = freshName(near, name);
  const specifier = local === name ? name : `${name} as ${local}`;
  return [local, [insert(0, `import { ${specifier} } from "${module}";\n`)]];
}
