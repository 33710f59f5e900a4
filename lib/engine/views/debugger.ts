import type { Finding, Frame, Location } from "../report";

/** What to show of a paused run. */
export interface Looking {
  /** Whose variables. Default: the innermost call of the task that ran last. */
  focus?: { task: number; frame: number };
  /** JavaScript expressions, evaluated in that call. */
  watches?: string[];
}

/** The debugger keeps no state: a request says where it is and all that has been changed. */
export interface DebugRequest extends Looking {
  view: "debug";
  /** How many statements have run. Past the last one, it is the end of the run. */
  position: number;
  /** Where to go from there. Steps follow the task in focus; `failure` goes to a finding. */
  move?: "into" | "over" | "out" | "continue" | "failure";
  /** For `failure`: the message of the finding to go to. Default: the first. */
  finding?: string;
  backwards?: boolean;
  breakpoints?: Breakpoint[];
  edits?: Edit[];
}

export interface Breakpoint extends Location {
  condition?: string;
}

/** Assigns `value` to `target`, both expressions, when the run gets to `position`. */
export interface Edit {
  position: number;
  task: number;
  frame: number;
  target: string;
  value: string;
}

export interface Paused {
  /** The run is over, and this is how it was left. */
  ended: boolean;
  steps: number;
  virtualMs: number;
  output: string;
  /** So far. */
  findings: Finding[];
  /** Those that are alive, the first 200. */
  tasks: TaskView[];
  focus: { task: number; frame: number } | null;
  /** Of the call in focus, innermost scope first. */
  variables: Variable[];
  watches: Variable[];
  /** Channels, locks and their like, the first 100. */
  primitives: Primitive[];
}

export interface DebugView extends Paused {
  position: number;
  /** The position of the end of the run. */
  length: number;
  /** The statement that runs next. */
  next?: Location & { task: number };
  /** Conditions and edits that could not be evaluated, in words. */
  problems: string[];
}

export interface TaskView {
  id: number;
  name: string;
  state: "running" | "runnable" | "waiting";
  /** For `waiting`: "waits to lock `mu`". */
  waitingFor?: string;
  /** Its latest operation: "loads `balance`". */
  lastDid?: string;
  startedAt?: Location;
  /** Innermost call first. Empty before it has started. */
  stack: Frame[];
}

export interface Variable {
  name: string;
  /** One line, or the reason that there is no value. */
  value: string;
  failed?: true;
  scope?: "local" | "closure" | "module";
  /** Reaches it from the call in focus, for a watch or an edit. */
  expression?: string;
  editable?: true;
  /** The first 50, three levels deep. */
  children?: Variable[];
}

export interface Primitive {
  /** "chan", "Mutex", "WaitGroup" and so on. */
  kind: string;
  /** The variable that holds it, or else what the code called it when it was last used. */
  name: string;
  /** "1 of 2: [7]", "locked by task 3". */
  state: string;
  /** The tasks that are waiting on it. */
  waiting: number[];
}

/** "Be the scheduler": runs as far as the choices go. Undo is asking with one choice fewer. */
export interface SchedulerRequest extends Looking {
  view: "scheduler";
  /** Indexes into the `options` of each answer so far. */
  choices: number[];
}

export interface SchedulerView extends Paused {
  /** Empty once the run has ended. */
  options: SchedulerOption[];
  /** The variables that closures or modules share, whichever task is in focus. */
  shared: Variable[];
  /** What the choices so far have led to. Each has at least one step. */
  history: HistoryStep[];
  /** Replays these choices. It is what a puzzle's submission holds. */
  replay: string;
}

/** One line's work by one task, or as much of it as fell between two choices. */
export interface HistoryStep {
  /** The index of the choice that it followed from, which may have been of another task. */
  choice: number;
  /** Who took it. Absent for a timer. */
  task?: number;
  taskName?: string;
  /** With its values: "reads 0 from `visitors`". */
  text: string;
  location?: Location;
  /** How many steps just before it are left out. */
  skipped?: number;
}

export interface SchedulerOption {
  /** Absent for a timer, a lock's hand-over or a `select` case. */
  task?: number;
  label: string;
}

/** Of a task's stack, the debugger has only this many of the innermost calls. */
export const MAX_SHOWN_CALLS = 50;
