import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import {
  type AnyNode,
  type AssignmentExpression,
  type Identifier,
  parse,
  type Program as Ast,
} from "acorn";
import { CompileError } from "./program";
import { staticName, walk } from "./syntax";
import type { Transpiled } from "./transpile";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** One file as JavaScript, with the way back to the student's TypeScript. */
export class SourceModule {
  readonly code: string;
  readonly ast: Ast;
  private readonly map: TraceMap;
  private temporaries: AssignmentExpression[] | undefined;
  private lines: string[] | undefined;
  private lineStarts: number[] | undefined;
  private words: Set<string> | undefined;

  constructor(
    readonly path: string,
    readonly hidden: boolean,
    private readonly source: string,
    transpiled: Transpiled,
  ) {
    this.code = transpiled.code;
    this.map = new TraceMap(transpiled.map);
    try {
      const options = { ranges: true, locations: true };
      this.ast = parse(this.code, { ecmaVersion: "latest", sourceType: "module", ...options });
    } catch (error) {
      const { loc, message } = error as SyntaxError & { loc?: { line: number; column: number } };
      if (!loc) throw error;
      throw new CompileError(message.replace(/ \(\d+:\d+\)$/, ""), path, this.lineAt(loc) || 1);
    }
  }

  /** 0 for code that esbuild added, which is no line of the student's. */
  lineOf(node: AnyNode): number {
    return this.lineAt(node.loc!.start);
  }

  private lineAt(position: { line: number; column: number }): number {
    const found =
      originalPositionFor(this.map, position).line ??
      originalPositionFor(this.map, { ...position, bias: LEAST_UPPER_BOUND }).line;
    return found ?? 0;
  }

  /** Where in the source a node starts. */
  offsetOf(node: AnyNode): number | undefined {
    const { line, column } = originalPositionFor(this.map, node.loc!.start);
    this.lineStarts ??= [
      0,
      ...[...this.source.matchAll(LINE_BREAK)].map(({ index, 0: text }) => index + text.length),
    ];
    return line === null ? undefined : this.lineStarts[line - 1] + column;
  }

  /** esbuild numbers a name that shadows another. */
  nameOf(identifier: Identifier): string {
    if (!/\d$/.test(identifier.name)) return identifier.name;
    return originalPositionFor(this.map, identifier.loc!.start).name ?? identifier.name;
  }

  /** Whether esbuild made the variable up, to lower `?.` and the like. */
  isTemporary(name: string): boolean {
    if (!/^_[a-z]{1,2}\d*$/.test(name)) return false;
    this.words ??= new Set(this.source.match(/\b_\w+/g));
    return !this.words.has(name);
  }

  /** Whether a `var` is esbuild's own. The student may use the same name for something else. */
  isLowered(id: Identifier): boolean {
    if (!id.name.startsWith("_")) return false;
    return !this.isWritten(id, this.nameOf(id));
  }

  /** Whether the source has this text at the place that the node comes from. */
  private isWritten(node: AnyNode, text: string): boolean {
    const { line, column } = originalPositionFor(this.map, node.loc!.start);
    this.lines ??= this.source.split(LINE_BREAK);
    return line !== null && !!this.lines[line - 1]?.startsWith(text, column);
  }

  /** What a temporary stands for where it is used. */
  valueOfTemporary({ name, start }: Identifier): AnyNode | undefined {
    if (!this.temporaries) {
      const found: AssignmentExpression[] = (this.temporaries = []);
      walk(this.ast, (node) => {
        if (node.type === "AssignmentExpression" && this.isTemporary(staticName(node.left) ?? ""))
          found.push(node);
      });
    }
    return this.temporaries.findLast((each) => each.end <= start && staticName(each.left) === name)
      ?.right;
  }

  error(node: AnyNode, message: string): CompileError {
    return new CompileError(message, this.path, this.lineOf(node) || 1);
  }
}
