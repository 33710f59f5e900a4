import type { ContentError } from "../../content/content-error";
import type { Verdict } from "./judge";

/** What became of one mutant that compiles. */
export interface Outcome {
  /** The folder of the code: "solution", "right/NAME", or for write-tests "starter". */
  answer: string;
  name: string;
  file: string;
  line: number;
  /** The file's text, without the mistake and with it. */
  before: string;
  after: string;
  verdict: Verdict;
}

/** What became of an exercise's mutants. */
export interface Mutated {
  dir: string;
  /** What kept it from being mutated. */
  faults: ContentError[];
  outcomes: Outcome[];
  /** The survivors that no record covers. */
  unexplained: Outcome[];
  /** The records that cover no survivor. */
  stale: ContentError[];
  hasRecordFile: boolean;
  /** How many gradings it took. The rest were remembered. */
  graded: number;
  ms: number;
}
