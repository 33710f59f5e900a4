import type { Finding } from "../report";

/** Compiled code and the tables that give it meaning. It is plain data, so it can cross threads. */
export interface Program {
  /** An expression: a function from the registers and hooks to the modules. */
  code: string;
  /** By number. Site 0 is the runtime's, and a site in a hidden file is `null` too. */
  sites: (SiteInfo | null)[];
  /** Property names. The key of `keys[n]` is `-1 - n`. */
  keys: string[];
  entry?: string;
  testFiles: { path: string; hidden: boolean }[];
}

export interface SiteInfo {
  file: string;
  line: number;
  /** The function that it is in. */
  within: string;
  /** What is accessed or called there, as the student wrote it. */
  text?: string;
  /** The built-in that does the accessing. */
  via?: string;
  isAsync: boolean;
}

export type Compilation = { program: Program } | { findings: Finding[] };

/** A fault in a source file. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly file: string,
    readonly line: number,
    readonly column?: number,
  ) {
    super(message);
  }
}
