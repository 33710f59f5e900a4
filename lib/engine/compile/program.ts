import type { Files } from "../job";
import type { ScopeInfo } from "../protocol/tools";
import type { Finding } from "../report";

/** Compiled code and the tables that give it meaning. It is plain data, so it can cross threads. */
export interface Program {
  /** An expression: a function from the registers, the hooks and the counters to the modules. */
  code: string;
  /** The same for the library's modules. Many programs share it, and so share its bytecode. */
  libraryCode: string;
  /** By number. Site 0 is the runtime's, and a site in a hidden file is `null` too. */
  sites: (SiteInfo | null)[];
  /** Property names. The key of `keys[n]` is `-1 - n`. */
  keys: string[];
  entry?: string;
  testFiles: { path: string; hidden: boolean }[];
  /** It may keep state that tasks can share with neither an operation nor a race to show it. */
  hidesSharing: boolean;
  /** The files that the student can see, to name the slip behind a panic. */
  visibleFiles: Files;
  /** The golden files, by path. */
  goldens: Files;
  probes: Probes;
  /** What each coverage counter counts. */
  counters: Counter[];
  /** The variables of each scope, for the debugger. */
  scopes: ScopeInfo[];
  /** The strings and numbers in the code, for the fuzzer. */
  literals: (string | number)[];
  narration: Narration;
}

/** What a story needs to know of the code. */
export interface Narration {
  /** Marks the comments that hold the narrated code (`narration.ts`). */
  prefix: string;
  /** Some file is hidden, and any value may have come from it. */
  hasSecrets: boolean;
  /** The names of the `select` cases that visible files spell out. */
  caseNames: string[];
}

/** Code that is only added when asked for. None of it takes steps, so it changes no schedule. */
export interface Probes {
  coverage: boolean;
  comparisons: boolean;
  allocations: boolean;
  profile: boolean;
  debug: boolean;
  /** The program looks at its own profiles, so every schedule has to be profiled. */
  selfProfiling: boolean;
}

export interface Counter {
  file: string;
  line: number;
  /** For one way of a branch: the number of that branch's first counter. */
  branch?: number;
  /** It only guides the fuzzer. */
  unreported?: true;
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
  /** It is a call whose result is not used. */
  ignoresResult?: true;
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
