/** Questions about code that its shape alone answers. */
import ts from "typescript";

/** A node and all below it, in the order of the text. */
export function descendants(
  node: ts.Node,
  enter: (node: ts.Node) => boolean = () => true,
): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (each: ts.Node): void => {
    found.push(each);
    if (enter(each)) ts.forEachChild(each, visit);
  };
  visit(node);
  return found;
}

/** What runs when the node does, which leaves out the functions that it only makes. */
export function executed(node: ts.Node): ts.Node[] {
  return descendants(node, (each) => !ts.isFunctionLike(each));
}

/** From the parent up to the enclosing function, which is left out. */
export function ancestorsInFunction(node: ts.Node): ts.Node[] {
  const { parent } = node;
  return !parent || ts.isFunctionLike(parent) ? [] : [parent, ...ancestorsInFunction(parent)];
}

export function waits(node: ts.Node): boolean {
  return executed(node).some(
    (each) => ts.isAwaitExpression(each) || (ts.isForOfStatement(each) && !!each.awaitModifier),
  );
}

export function isJump(node: ts.Node): boolean {
  return (
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
  );
}

/** An `if` with no `else` that ends by leaving. */
export function isGuard(node: ts.Node): node is ts.IfStatement {
  if (!ts.isIfStatement(node) || node.elseStatement) return false;
  const { thenStatement: then } = node;
  const last = ts.isBlock(then) ? then.statements.at(-1) : then;
  return !!last && isJump(last);
}

/** The call that is the whole of a statement, awaited or not. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  if (!ts.isExpressionStatement(node)) return undefined;
  const { expression } = node;
  const inner = ts.isAwaitExpression(expression) ? expression.expression : expression;
  return ts.isCallExpression(inner) ? inner : undefined;
}

/** The `a.b` of `a.b.c()`. */
export function receiverOf({ expression }: ts.CallExpression): string | undefined {
  return ts.isPropertyAccessExpression(expression) ? expression.expression.getText() : undefined;
}

/** The `c` of `a.b.c()`, `this.#c()` or `c()`. */
export function calleeName({ expression }: ts.CallExpression): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isMemberName(name) ? name.text.replace(/^#/, "") : "";
}

/** The statements that follow in the same block. */
export function following(node: ts.Node): ts.Statement[] {
  if (!node.parent || !("statements" in node.parent)) return [];
  const statements = node.parent.statements as readonly ts.Statement[];
  const index = statements.indexOf(node as ts.Statement);
  return index < 0 ? [] : statements.slice(index + 1);
}

export function isUsing(node: ts.Node): node is ts.VariableStatement {
  return ts.isVariableStatement(node) && (node.declarationList.flags & ts.NodeFlags.Using) !== 0;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The node's tokens, which no comment, layout or formatter's comma changes. */
export function tokensOf(node: ts.Node): string[] {
  const leaves = (each: ts.Node): string[] => {
    if (ts.isJSDoc(each)) return [];
    const children = each.getChildren();
    return children.length ? children.flatMap(leaves) : [each.getText()].filter(Boolean);
  };
  return leaves(node).filter(
    (token, i, all) => token !== "," || !/^[)\]}]$/.test(all[i + 1] ?? ""),
  );
}
