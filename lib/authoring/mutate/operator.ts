import type ts from "typescript";
import type { Edit } from "./edits";
import type { Meaning } from "./meaning";

/** One mistake at one place. */
export interface Change {
  /** The code that names it in a record. The first of these gives its line. */
  about: ts.Node[];
  /** Tells apart the changes that one operator makes to the same code. */
  how?: string;
  /** Ways to make the one mistake, such as sleeps of several lengths. It survives if any does. */
  forms: Edit[][];
}

/** One kind of mistake. Records have its name, so that cannot change. */
export interface Operator {
  name: string;
  /** Called with every node of a file. */
  changes(node: ts.Node, meaning: Meaning): Change[];
}
