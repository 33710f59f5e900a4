import type { AnyNode, MemberExpression } from "acorn";
import { Entry, type Hook, Reg } from "../../protocol";
import { isLibraryPath } from "../../protocol/standard-modules";
import type { ScopeInfo } from "../../protocol/tools";
import type { Counter, Probes, SiteInfo } from "../program";
import type { SourceModule } from "../source-module";
import type { Bindings } from "./bindings";

/** What all of a program's modules share while they are instrumented. */
export interface Tables {
  /** Starts every name that instrumentation adds. It occurs nowhere in the program's own code. */
  prefix: string;
  sites: (SiteInfo | null)[];
  keys: Map<string, number>;
  /** Names that some code assigns to. Calling a method by any other name cannot race. */
  assignedNames: Set<string>;
  /** Some code may give a prototype a field, so reads take the slower hook that looks there. */
  inheritsFields: boolean;
  probes: Probes;
  covered: Set<string>;
  counters: Counter[];
  scopes: ScopeInfo[];
  caseNames: Set<string>;
  /** Some file is hidden or disguised. */
  hasSecrets: boolean;
}

/** The function whose code is being written. */
export interface Owner {
  /** `inline` is code with no body of its own: a parameter's default or a field's initialiser. */
  kind: "plain" | "async" | "generator" | "asyncGenerator" | "inline";
  name: string;
  parent: Owner | null;
  /** It takes `this`, `super` and `arguments` from its parent. */
  lexical: boolean;
  /** What an async function's wrapper has to pass on to its generator. */
  passesOn: Set<"this" | "super" | "arguments">;
  /** Its callers can see that it does nothing after the call in a `return`. */
  tailCalls: boolean;
  tempsInUse: number;
  tempsNeeded: number;
  /** The steps of the code written since they were last taken. */
  steps: number;
  closures: number;
  /** The loops around the code, outermost first, each with the label of its turn's block. */
  loops: { labels: string[]; turn: string }[];
  /** The code is in a `try` that is in a loop. */
  catchesInLoop: boolean;
  sealedScopes: number;
}

/** Instrumentation writes text: each function takes a node and gives its new code. */
export class Context {
  owner!: Owner;
  /** The classes around the code, outermost first, each with the private names that it declares. */
  readonly classes: { start: number; names: Set<string> }[] = [];

  constructor(
    readonly source: SourceModule,
    readonly bindings: Bindings,
    readonly tables: Tables,
    /** Gives the code for a use of an imported name. */
    readonly importOf: (node: AnyNode) => string | null,
    /** Set for a disguised file. */
    readonly padding: number | null,
  ) {
    tables.hasSecrets ||= !this.isVisible && !this.isLibrary;
  }

  name(suffix: string): string {
    return this.tables.prefix + suffix;
  }

  hook(hook: Hook, ...args: (string | number)[]): string {
    return `${this.name(hook)}(${args.join(",")})`;
  }

  register(register: Reg): string {
    return `${this.name("r")}[${register}]`;
  }

  /** A hook that only matters once something can run beside the first task. */
  whenShared(hook: Hook, ...args: (string | number)[]): string {
    if (this.isLibrary) return "0";
    return `${this.register(Reg.Shared)}&&${this.hook(hook, ...args)}`;
  }

  text(node: AnyNode): string {
    return this.source.code.slice(node.start, node.end);
  }

  /** The debugger's scopes so far, each with the code that it is in force in. */
  readonly debugScopes: { start: number; end: number; name: string }[] = [];

  /** Whether the student may be shown its lines. */
  get isVisible(): boolean {
    return !this.source.hidden && this.padding === null;
  }

  get debugs(): boolean {
    return this.tables.probes.debug && this.isVisible && this.owner.kind !== "inline";
  }

  /** Waits for `operand`, or with none, for the task's next turn. */
  pause(operand = ""): string {
    return this.debugs
      ? this.hook("resumed", this.name("f"), `yield ${operand}`)
      : `(yield ${operand})`;
  }

  /** Like a primitive, library code cannot race, and profiles charge it to its caller. */
  get isLibrary(): boolean {
    return isLibraryPath(this.source.path);
  }

  get suspends(): boolean {
    return this.owner.kind === "async" || this.owner.kind === "asyncGenerator";
  }

  /** A preemption point, as an expression. */
  point(): string {
    return `${this.register(Reg.Turn)}&&${this.hook("point")}&&${this.pause()}`;
  }

  site(node: AnyNode, text?: string, via?: string): number {
    const line = this.isVisible ? this.source.lineOf(node) : 0;
    const info = {
      file: this.source.path,
      line,
      within: this.owner.name,
      text,
      via,
      isAsync: this.suspends,
    };
    return this.tables.sites.push(line === 0 ? null : info) - 1;
  }

  /** Notes on the stack where the running call is. */
  mark(site: number, flags = 0): string {
    const slot = this.owner.kind === "plain" ? this.name("d") : this.register(Reg.Top);
    return `${this.name("r")}[${slot}]=${(site << Entry.Shift) | flags}`;
  }

  key(name: string): number {
    const { keys } = this.tables;
    if (!keys.has(name)) keys.set(name, -1 - keys.size);
    return keys.get(name) as number;
  }

  /** The key of `object.name` or `object.#name`. */
  propertyKey({ property }: MemberExpression): number {
    const { name } = property as { name: string };
    if (property.type !== "PrivateIdentifier") return this.key(name);
    return this.key(`#${name}@${this.classes.findLast(({ names }) => names.has(name))?.start}`);
  }

  temp(): string {
    const { owner } = this;
    owner.tempsNeeded = Math.max(owner.tempsNeeded, ++owner.tempsInUse);
    return this.name(`t${owner.tempsInUse}`);
  }

  /** Gives what `write` wrote, and an expression that clears its temporaries so they hold no memory. */
  withTemps(write: () => string): [code: string, clear: string] {
    const { owner } = this;
    const before = owner.tempsInUse;
    const code = write();
    let clear = "";
    for (; owner.tempsInUse > before; owner.tempsInUse--) {
      clear += `${this.name(`t${owner.tempsInUse}`)}=`;
    }
    return [code, clear && `${clear}0`];
  }

  declareTemps(): string {
    const names = Array.from({ length: this.owner.tempsNeeded }, (_, n) => this.name(`t${n + 1}`));
    return names.length === 0 ? "" : `var ${names.join(",")};`;
  }

  takeSteps(): number {
    const { steps } = this.owner;
    this.owner.steps = 0;
    return steps;
  }

  within<T>(
    owner: Pick<Owner, "kind" | "name" | "lexical" | "tailCalls">,
    write: (owner: Owner) => T,
  ): T {
    const parent: Owner | null = this.owner ?? null;
    const counts = { tempsInUse: 0, tempsNeeded: 0, steps: 0, closures: 0, sealedScopes: 0 };
    this.owner = {
      ...owner,
      ...counts,
      parent,
      passesOn: new Set(),
      loops: [],
      catchesInLoop: false,
    };
    const result = write(this.owner);
    this.owner = parent;
    return result;
  }

  /**
   * Notes a use of `this`, `super` or `arguments`, which an async function's generator does not
   * inherit. Gives whether the use has to go through what a wrapper passes on.
   */
  inherit(what: "this" | "super" | "arguments"): boolean {
    const lowered: Owner[] = [];
    for (let owner: Owner | null = this.owner; owner; owner = owner.lexical ? owner.parent : null) {
      const isAsync = owner.kind === "async" || owner.kind === "asyncGenerator";
      if (isAsync && (owner.lexical || what === "super")) lowered.push(owner);
    }
    for (const owner of what === "this" ? lowered : lowered.slice(-1)) owner.passesOn.add(what);
    return lowered.length > 0;
  }
}

export function sequence(...parts: (string | false | null | undefined)[]): string {
  return `(${parts.filter(Boolean).join(",")})`;
}
