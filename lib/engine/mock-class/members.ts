import type { Declaration, Declarations, Module } from "./declarations";
import {
  dottedName,
  type MemberNode,
  mentionsThis,
  type NameNode,
  Refusal,
  type TypeNode,
} from "./syntax";

/** Types that go deeper than this refer to themselves. */
const MAX_DEPTH = 40;

export interface Member {
  /** A name, or for a well-known symbol its expression, such as `Symbol.iterator`. */
  key: string | number;
  isSymbol: boolean;
  kind: "method" | "asyncMethod" | "property";
  optional: boolean;
  readonly: boolean;
  mentionsThis: boolean;
}

/** Where a type is written: its module, and what the type parameters there stand for. */
interface Scope {
  module: Module;
  /** `undefined` for a parameter of the mock itself, which could be anything. */
  parameters: ReadonlyMap<string, Typed | undefined>;
  depth: number;
}

interface Typed {
  node: TypeNode;
  scope: Scope;
}

interface Reference {
  name: string[];
  args: Typed[];
}

function referenceOf({ node, scope }: Typed): Reference | undefined {
  let name: NameNode;
  if (node.type === "TSTypeReference") name = node.typeName;
  else if (node.type === "TSInterfaceHeritage") name = node.expression;
  else return undefined;
  const args = (node.typeArguments?.params ?? []).map((arg) => ({ node: arg, scope }));
  return { name: dottedName(name), args };
}

/** `args` is absent for the mocked interface, whose parameters stay open even if they have defaults. */
function scopeOf({ module, node }: Declaration, depth: number, args?: Typed[]): Scope {
  if (depth > MAX_DEPTH) throw new Refusal(`${node.id.name} is defined in terms of itself.`);
  const parameters = new Map<string, Typed | undefined>();
  node.typeParameters?.params.forEach(({ name: { name }, default: fallback }, at) => {
    const earlier = { module, parameters: new Map(parameters), depth };
    parameters.set(name, args && (args[at] ?? (fallback && { node: fallback, scope: earlier })));
  });
  return { module, parameters, depth };
}

function keyOf(node: Extract<MemberNode, { key: unknown }>): Pick<Member, "key" | "isSymbol"> {
  const { key, computed } = node;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral")
    return { key: key.value, isSymbol: false };
  if (key.type === "Identifier" && !computed) return { key: key.name, isSymbol: false };
  if (key.type === "MemberExpression" && key.property.type === "Identifier") {
    const isSymbol = key.object.type === "Identifier" && key.object.name === "Symbol";
    if (isSymbol) return { key: `Symbol.${key.property.name}`, isSymbol };
  }
  throw new Refusal("A member with a computed name cannot be mocked: give it a plain name.");
}

/** Works out from syntax alone what a mock needs to know of each member, inherited ones included. */
export class MemberFinder {
  constructor(private readonly declarations: Declarations) {}

  ofDeclarations(found: Declaration[], depth = 0, args?: Typed[]): Member[] {
    const own: Member[] = [];
    const inherited: Member[] = [];
    for (const declaration of found) {
      const { node } = declaration;
      const scope = scopeOf(declaration, depth, args);
      if (node.type === "TSTypeAliasDeclaration")
        return this.ofType({ node: node.typeAnnotation, scope });
      own.push(...node.body.body.map((member) => this.member(member, scope)));
      for (const base of node.extends ?? []) inherited.push(...this.ofType({ node: base, scope }));
    }
    const kept = inherited.filter(({ key }) => !own.some((member) => member.key === key));
    return merged([...kept, ...own]);
  }

  private ofType(type: Typed): Member[] {
    const { node, scope } = this.expand(type);
    if (node.type === "TSTypeLiteral")
      return merged(node.members.map((each) => this.member(each, scope)));
    if (node.type === "TSIntersectionType") {
      return merged(node.types.flatMap((part) => this.ofType({ node: part, scope })));
    }
    const reference = referenceOf({ node, scope });
    if (!reference) throw new Refusal("It extends a type whose members are not written out.");
    const found = this.declarations.find(scope.module, reference.name);
    if (found.length === 0) return this.ofUtility(reference);
    return this.ofDeclarations(found, Math.max(scope.depth, type.scope.depth) + 1, reference.args);
  }

  private ofUtility({ name, args: [base, keys] }: Reference): Member[] {
    const utility = name.join(".");
    if (base && keys && (utility === "Pick" || utility === "Omit")) {
      const named = this.alternatives(keys).map(({ node }) => {
        if (node.type === "TSLiteralType" && "value" in node.literal) return node.literal.value;
        throw new Refusal(`It extends a ${utility} whose keys are not written out.`);
      });
      return this.ofType(base).filter(({ key }) => named.includes(key) === (utility === "Pick"));
    }
    const change = new Map<string, Partial<Member>>([
      ["Partial", { optional: true }],
      ["Required", { optional: false }],
      ["Readonly", { readonly: true }],
    ]).get(utility);
    if (base && change) return this.ofType(base).map((member) => ({ ...member, ...change }));
    throw new Refusal(`It extends ${utility}, which is not an interface or a type in your files.`);
  }

  private member(node: MemberNode, scope: Scope): Member {
    if (node.type === "TSIndexSignature") {
      throw new Refusal("An index signature has no fixed members to mock.");
    }
    if (node.type !== "TSMethodSignature" && node.type !== "TSPropertySignature") {
      throw new Refusal("An instance of a class cannot be called: use spyFunction for a function.");
    }
    const isProperty = node.type === "TSPropertySignature";
    const annotation = isProperty && node.typeAnnotation?.typeAnnotation;
    let kind: Member["kind"] = "property";
    if (annotation) kind = this.kindOfProperty({ node: annotation, scope });
    else if (!isProperty && node.kind === "method") kind = this.kindOfCall(node, scope);
    return {
      ...keyOf(node),
      kind,
      optional: node.optional === true,
      readonly: isProperty ? node.readonly === true : node.kind !== "set",
      mentionsThis: mentionsThis(node),
    };
  }

  private kindOfProperty(type: Typed): Member["kind"] {
    const present = this.alternatives(type).filter(
      ({ node }) => node.type !== "TSUndefinedKeyword" && node.type !== "TSNullKeyword",
    );
    if (present.length !== 1) return "property";
    const [{ node, scope }] = present;
    if (node.type === "TSFunctionType") return this.kindOfCall(node, scope);

    // An object type with nothing but call signatures is a function too.
    let members = node.type === "TSTypeLiteral" ? node.members : [];
    let inner = scope;
    const reference = referenceOf(present[0]);
    if (reference && !scope.parameters.has(reference.name[0])) {
      const [first, ...more] = this.declarations.find(scope.module, reference.name);
      if (
        first?.node.type === "TSInterfaceDeclaration" &&
        !first.node.extends?.length &&
        more.length === 0
      ) {
        members = first.node.body.body;
        inner = scopeOf(first, scope.depth + 1, reference.args);
      }
    }
    const calls = members.filter((each) => each.type === "TSCallSignatureDeclaration");
    if (calls.length === 0 || calls.length < members.length) return "property";
    return calls.every((call) => this.kindOfCall(call, inner) === "asyncMethod")
      ? "asyncMethod"
      : "method";
  }

  private kindOfCall(
    call: Pick<Extract<TypeNode, { type: "TSFunctionType" }>, "returnType" | "typeParameters">,
    outer: Scope,
  ): Member["kind"] {
    const node = call.returnType?.typeAnnotation;
    if (!node) return "method";
    const parameters = new Map(outer.parameters);
    for (const { name } of call.typeParameters?.params ?? []) parameters.set(name.name, undefined);
    const givesPromise = this.alternatives({ node, scope: { ...outer, parameters } }).every(
      (each) => /^Promise(Like)?$/.test(referenceOf(each)?.name.join(".") ?? ""),
    );
    return givesPromise ? "asyncMethod" : "method";
  }

  /** The parts of a union, or else the type alone. */
  private alternatives(type: Typed): Typed[] {
    const { node, scope } = this.expand(type);
    if (node.type !== "TSUnionType") return [{ node, scope }];
    return node.types.flatMap((part) => this.alternatives({ node: part, scope }));
  }

  /** Sees through parentheses, type parameters and aliases. */
  private expand(type: Typed): Typed {
    const { node, scope } = type;
    if (node.type === "TSParenthesizedType")
      return this.expand({ node: node.typeAnnotation, scope });
    const reference = referenceOf(type);
    if (!reference) return type;
    if (scope.parameters.has(reference.name[0])) {
      const argument = scope.parameters.get(reference.name[0]);
      return argument ? this.expand(argument) : type;
    }
    const [found] = this.declarations.find(scope.module, reference.name);
    if (found?.node.type !== "TSTypeAliasDeclaration") return type;
    const inner = scopeOf(found, scope.depth + 1, reference.args);
    return this.expand({ node: found.node.typeAnnotation, scope: inner });
  }
}

/** Makes one member of overloads, and of a getter and its setter. */
function merged(members: Member[]): Member[] {
  const byKey = new Map<Member["key"], Member>();
  for (const member of members) {
    const earlier = byKey.get(member.key) ?? member;
    byKey.set(member.key, {
      ...member,
      kind: earlier.kind === member.kind ? member.kind : "method",
      optional: earlier.optional && member.optional,
      readonly: earlier.readonly && member.readonly,
      mentionsThis: earlier.mentionsThis || member.mentionsThis,
    });
  }
  return [...byKey.values()];
}
