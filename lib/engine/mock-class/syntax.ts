import { parse } from "@babel/parser";

export type Statement = ReturnType<typeof parse>["program"]["body"][number];
export type InterfaceNode = Extract<Statement, { type: "TSInterfaceDeclaration" }>;
export type AliasNode = Extract<Statement, { type: "TSTypeAliasDeclaration" }>;
export type MemberNode = InterfaceNode["body"]["body"][number];
type HeritageNode = NonNullable<InterfaceNode["extends"]>[number];
export type TypeNode = AliasNode["typeAnnotation"] | HeritageNode;
export type NameNode =
  Extract<TypeNode, { type: "TSTypeReference" }>["typeName"] | HeritageNode["expression"];

/** Why no class can be written, in words for the student. */
export class Refusal extends Error {}

export function parseSource(path: string, source: string): Statement[] {
  try {
    // Recovery lets a file through that has, say, a name declared twice.
    return parse(source, {
      sourceType: "module",
      errorRecovery: true,
      attachComment: false,
      plugins: [["typescript", { dts: path.endsWith(".d.ts") }], "decorators"],
    }).program.body;
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line;
    throw new Refusal(`${path} has a syntax error${line ? ` on line ${line}` : ""}.`);
  }
}

/** What a statement declares, with any `export` taken off. */
export function declarationOf(statement: Statement): Statement {
  const isExport =
    statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return (isExport && (statement.declaration as Statement | null)) || statement;
}

export function declaredNames(statement: Statement): string[] {
  const node = declarationOf(statement);
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  const ids =
    node.type === "VariableDeclaration"
      ? node.declarations.map(({ id }) => id)
      : ["id" in node ? node.id : null];
  return ids.flatMap((id) => (id?.type === "Identifier" ? [id.name] : []));
}

export function dottedName(name: NameNode): string[] {
  if (name.type === "Identifier") return [name.name];
  if (name.type === "TSQualifiedName") return [...dottedName(name.left), name.right.name];
  // After `extends`, a dotted name is an expression.
  if (name.type === "MemberExpression" && name.property.type === "Identifier")
    return [...dottedName(name.object as NameNode), name.property.name];
  return [];
}

export function nameOf(node: NameNode): string {
  return node.type === "StringLiteral" ? node.value : dottedName(node).join(".");
}

export function mentionsThis(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  return ("type" in node && node.type === "TSThisType") || Object.values(node).some(mentionsThis);
}
