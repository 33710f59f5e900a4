import type { Files } from "@/lib/engine/job";
import type { Location } from "@/lib/engine/report";
import type { CoverageMark } from "../_ui/coverage-mark";

/** A line that a finding names. */
export interface Mark extends Location {
  /** What kind of finding, in a word or two. */
  label: string;
  message: string;
}

export interface TypeProblem extends Location {
  message: string;
  /** The message is ours and not TypeScript's, and marks code with backticks. */
  isSlip?: boolean;
  /** Only an annotation is missing, so it explains no failure. */
  isHarmless?: boolean;
}

/** A request to bring a line into view. A new object asks again. */
export interface Reveal extends Location {
  /** Whether the cursor and the keyboard go there too. */
  focus: boolean;
}

/** What both editors take: Monaco, and the text area that stands in for it. */
export interface EditorProps {
  files: Files;
  active: string;
  readOnly: boolean;
  /** Of any file. Without it, all are as the open one is. */
  isReadOnly?: (path: string) => boolean;
  marks: Mark[];
  coverage?: CoverageMark[];
  reveal?: Reveal;
  onChange: (path: string, text: string) => void;
  /** The student asks for a place in another file, such as a definition. */
  onGoTo?: (place: Reveal) => void;
  /** Only Monaco checks types. `undefined` says that nothing is checking them. */
  onTypeProblems?: (problems: TypeProblem[] | undefined) => void;
}

export function editorLabel({ active, readOnly }: EditorProps): string {
  return `${active}${readOnly ? ", read-only" : ""}. To leave the editor, press Escape and then Tab.`;
}

const focused = new WeakSet<Reveal>();

/** True once at most, so that an editor which takes another's place does not grab the keyboard. */
export function claimFocus(reveal: Reveal): boolean {
  if (!reveal.focus || focused.has(reveal)) return false;
  focused.add(reveal);
  return true;
}
