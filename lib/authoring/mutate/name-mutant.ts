/** A mutant's name has no line number and no layout in it, so that edits elsewhere leave it alone. */
import ts from "typescript";
import type { Change } from "./operator";
import { tokensOf } from "./syntax";

const MAX_CODE_LENGTH = 70;

/** Such as `drop-await in stock.ts Stock.count: await this.#records.read(depot)`. */
export function nameMutant(operator: string, file: string, { about, how }: Change): string {
  const place = [file, scopesOf(about[0]).join(".")].filter(Boolean).join(" ");
  return `${operator}${how ? ` (${how})` : ""} in ${place}: ${about.map(summarise).join(" <> ")}`;
}

function scopesOf({ parent }: ts.Node): string[] {
  if (!parent) return [];
  const isScope = ts.isFunctionLike(parent) || ts.isClassLike(parent);
  const name = ts.isConstructorDeclaration(parent)
    ? "constructor"
    : isScope && ts.getNameOfDeclaration(parent)?.getText();
  return [...scopesOf(parent), ...(name ? [name] : [])];
}

/** Leaves out the bodies of loops and functions, which are other lines. */
function summarise(node: ts.Node): string {
  const parts = (each: ts.Node): string[] => {
    if (
      ts.isBlock(each) ||
      (each !== node && ts.isStatement(each) && ts.isIterationStatement(each.parent, false))
    )
      return ["{…}"];
    if (ts.isStringLiteral(each)) return [JSON.stringify(each.text)];
    if (ts.isPropertyAssignment(each))
      return [`${each.name.getText()}:`, ...parts(each.initializer)];
    const children = each.getChildren();
    return children.length && !ts.isJSDoc(each) ? children.flatMap(parts) : tokensOf(each);
  };
  const code = parts(node)
    .join(" ")
    .replace(/\s+/g, " ")
    .replace(/ ,(?= [)\]}])| ;$/g, "")
    .replace(/(?<=[([.!]) | (?=[)\].,;]|\?\.|\+\+|--)/g, "")
    .replace(/(?<=[\w)\]])(?<!\b(?:if|for|catch|while|await|async|const|return|of)) (?=[([])/g, "");
  return code.length > MAX_CODE_LENGTH ? `${code.slice(0, MAX_CODE_LENGTH).trimEnd()}…` : code;
}
