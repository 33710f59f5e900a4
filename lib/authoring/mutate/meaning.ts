import ts from "typescript";
import { ROOT } from "../check/type-check";
import { calleeName, descendants, executed, isAssignment } from "./syntax";

/** Calls of the API that only make something, or that no other task can notice. */
const INERT =
  /^(chan|sending|background|with\w+|every|now|since|until|Context\.(done|value|deadline))$/;
const SPAWNS = /^(go|WaitGroup\.go|Group\.(go|tryGo))$/;
/** Calls of the API that throw in a program with no bug. */
const FALLIBLE = /^(Limiter\.wait|Group\.(wait|do)|Once\.do)$/;
const CHANGES_RECEIVER = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const CONCURRENCY_MODULE = /^go(\/(sync|atomic|time|context|errgroup|rate|singleflight))?$/;

/** Questions about code that need its types, since a name alone would mislead. */
export class Meaning {
  constructor(private readonly checker: ts.TypeChecker) {}

  /** Such as "Mutex.lock", "new Semaphore" or "chan". It is empty for all but Go's primitives. */
  api(node: ts.Node | undefined): string {
    if (!node || !(ts.isCallExpression(node) || ts.isNewExpression(node))) return "";
    const declaration = this.declarationOf(node);
    if (!declaration || !CONCURRENCY_MODULE.test(moduleOf(declaration))) return "";
    // The API hands out bare functions only to cancel things with.
    if (ts.isFunctionTypeNode(declaration)) return "cancel";
    const { parent } = declaration;
    const owner =
      ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? parent.name?.text : "";
    if (ts.isNewExpression(node)) return `new ${owner}`;
    return [owner, ts.getNameOfDeclaration(declaration)?.getText()].filter(Boolean).join(".");
  }

  /** Whether it runs a call of the API whose name matches. */
  calls(node: ts.Node, names: RegExp): boolean {
    return executed(node).some((each) => names.test(this.api(each)));
  }

  isSpawn(node: ts.Node): node is ts.CallExpression {
    return SPAWNS.test(this.api(node));
  }

  spawns(node: ts.Node): boolean {
    return this.calls(node, SPAWNS);
  }

  /** Whether it does something with a primitive that another task can notice or affect. */
  synchronises(node: ts.Node): boolean {
    return executed(node).some((each) => {
      const name = this.api(each);
      return name !== "" && !name.startsWith("new ") && !INERT.test(name);
    });
  }

  isPromise(node: ts.Expression): boolean {
    const type = this.checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).some((each) => each.getProperty("then"));
  }

  /** Whether it is the same number in every run. */
  isConstant(node: ts.Expression): boolean {
    if (ts.isParenthesizedExpression(node)) return this.isConstant(node.expression);
    if (ts.isBinaryExpression(node))
      return this.isConstant(node.left) && this.isConstant(node.right);
    if (ts.isPrefixUnaryExpression(node)) return this.isConstant(node.operand);
    return node.getText() === "Infinity" || this.checker.getTypeAtLocation(node).isNumberLiteral();
  }

  /** Whether it is a number that a caller chose: a parameter, or a field that is set once. */
  isGivenNumber(node: ts.Expression): boolean {
    const declaration = this.checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (!declaration || !(this.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Number))
      return false;
    if (ts.isParameter(declaration)) return true;
    const isReadonly = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    return ts.isPropertyDeclaration(declaration) && !!isReadonly && isStudents(declaration);
  }

  /** Whether it can throw in a program with no bug. Code that is out of sight is taken to. */
  mayThrow(node: ts.Node, seen = new Set<ts.Node>()): boolean {
    const runs = descendants(node, (each) => !ts.isFunctionLike(each) && !isCaught(each));
    return runs.some((each) => {
      if (ts.isThrowStatement(each)) return true;
      if (ts.isAwaitExpression(each))
        return !this.api(each.expression) && !this.bodyOf(each.expression);
      if (!ts.isCallExpression(each)) return false;
      const name = this.api(each);
      if (name) return FALLIBLE.test(name);
      const body = this.bodyOf(each);
      if (!body) return this.isForeign(each) || calleeName(each) === "throwIfAborted";
      return !seen.has(body) && this.mayThrow(body, seen.add(body));
    });
  }

  /** Whether time can pass in a call, as it cannot in code that only takes locks. */
  takesTime(call: ts.Node, seen = new Set<ts.Node>()): boolean {
    const api = this.api(call);
    if (api) return !/Mutex\./.test(api);
    const body = this.bodyOf(call);
    if (!body) return true;
    if (seen.has(body)) return false;
    seen.add(body);
    return executed(body).some((each) =>
      ts.isForOfStatement(each)
        ? !!each.awaitModifier
        : ts.isCallExpression(each)
          ? this.isPromise(each) && this.takesTime(each, seen)
          : ts.isAwaitExpression(each) && !ts.isCallExpression(each.expression),
    );
  }

  /** Whether a `cancel()` is of a context that no other function ever sees. */
  cancelsUnseen({ expression }: ts.CallExpression): boolean {
    const pair = this.checker.getSymbolAtLocation(expression)?.valueDeclaration?.parent;
    if (!pair || !ts.isArrayBindingPattern(pair) || !ts.isBindingElement(pair.elements[0]))
      return false;
    const { name } = pair.elements[0];
    const context = this.checker.getSymbolAtLocation(name);
    const home = ts.findAncestor(pair, ts.isFunctionLike);
    return descendants(home ?? pair.getSourceFile())
      .filter((each) => each !== name && ts.isIdentifier(each) && this.symbolOf(each) === context)
      .every(
        (use) =>
          ts.isPropertyAccessExpression(use.parent) &&
          ts.findAncestor(use, ts.isFunctionLike) === home,
      );
  }

  /** Whether it calls code that it was handed, or a module with effects, such as `go/os`. */
  callsOut(node: ts.Node): boolean {
    return executed(node).some((each) => ts.isCallExpression(each) && this.isForeign(each));
  }

  /** The variables and fields that it changes, and that another task could reach. */
  sharedWrites(node: ts.Node): ts.Symbol[] {
    return executed(node).flatMap((each) => {
      const target = writtenBy(each);
      return target ? this.sharedReads(target).slice(-1) : [];
    });
  }

  /** The variables and fields that it uses, and whose value another task could change. */
  sharedReads(node: ts.Node): ts.Symbol[] {
    return executed(node).flatMap((each) => {
      const symbol = ts.isMemberName(each) ? this.checker.getSymbolAtLocation(each) : undefined;
      const declaration = symbol?.valueDeclaration;
      if (!symbol || !declaration || !isStudents(declaration)) return [];
      const type = this.checker.getTypeOfSymbol(symbol);
      if (type.getCallSignatures().length || type.getConstructSignatures().length) return [];
      const isObject = !!(type.getNonNullableType().flags & ts.TypeFlags.Object);
      if (!(symbol.flags & ts.SymbolFlags.Variable)) {
        const isReadonly = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
        return isObject || !isReadonly ? [symbol] : [];
      }
      const isLet = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Let;
      if (!isObject && !isLet) return [];
      return ts.isParameter(declaration) || this.isCaptured(symbol, declaration) ? [symbol] : [];
    });
  }

  /** Whether `second` names what `first` declares, or at once uses a variable that `first` assigns. */
  dependsOn(second: ts.Node, first: ts.Node): boolean {
    const symbols = (nodes: ts.Node[]): ts.Symbol[] =>
      nodes.filter(ts.isIdentifier).flatMap((name) => this.symbolOf(name) ?? []);
    const assigned = symbols(
      executed(first)
        .filter(isAssignment)
        .map(({ left }) => left),
    );
    const isDeclared = ({ valueDeclaration }: ts.Symbol): boolean =>
      !!ts.findAncestor(valueDeclaration, (up) => up === first);
    return (
      symbols(descendants(second)).some(isDeclared) ||
      symbols(executed(second)).some((each) => assigned.includes(each))
    );
  }

  private symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    return ts.isShorthandPropertyAssignment(name.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.checker.getSymbolAtLocation(name);
  }

  private isCaptured(symbol: ts.Symbol, declaration: ts.Node): boolean {
    const home = ts.findAncestor(declaration, ts.isFunctionLike);
    if (!home) return true;
    return descendants(home).some(
      (each) =>
        ts.isIdentifier(each) &&
        each.text === symbol.name &&
        ts.findAncestor(each, ts.isFunctionLike) !== home &&
        this.symbolOf(each) === symbol,
    );
  }

  private isForeign(call: ts.CallExpression): boolean {
    const declaration = this.declarationOf(call);
    if (!declaration) return true;
    if (isStudents(declaration)) return !this.bodyOf(call);
    return moduleOf(declaration) !== "" && !this.api(call);
  }

  /** The code that a call runs, if that is known. Tests may stand in for another file's class. */
  bodyOf(node: ts.Node): ts.Node | undefined {
    const declaration = ts.isCallExpression(node) ? this.declarationOf(node) : undefined;
    if (!declaration || !("body" in declaration)) return undefined;
    const isElsewhere = declaration.getSourceFile() !== node.getSourceFile();
    return isElsewhere && ts.isMethodDeclaration(declaration) ? undefined : declaration.body;
  }

  private declarationOf(call: ts.CallExpression | ts.NewExpression): ts.Signature["declaration"] {
    return this.checker.getResolvedSignature(call)?.declaration;
  }
}

function isStudents(declaration: ts.Node): boolean {
  return declaration.getSourceFile().fileName.startsWith(ROOT);
}

function moduleOf(declaration: ts.Node): string {
  const name = ts.findAncestor(declaration, ts.isModuleDeclaration)?.name;
  return name && ts.isStringLiteral(name) ? name.text : "";
}

function isCaught(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isTryStatement(parent) && parent.tryBlock === node && !!parent.catchClause;
}

function writtenBy(node: ts.Node): ts.Expression | undefined {
  const whole = (target: ts.Expression): ts.Expression =>
    ts.isElementAccessExpression(target) ? whole(target.expression) : target;
  if (isAssignment(node)) return whole(node.left);
  if (ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node)) {
    const steps = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
    return steps.includes(node.operator) ? whole(node.operand) : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return CHANGES_RECEIVER.test(calleeName(node)) ? whole(node.expression.expression) : undefined;
}
