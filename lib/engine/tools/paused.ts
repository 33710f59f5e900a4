/** What the debugger and "be the scheduler" both show of a paused run. */
import { type AnyNode, parseExpressionAt } from "acorn";
import { explain } from "../explain/findings";
import { phrase } from "../explain/operations";
import {
  describeAt,
  locationOf,
  receiverOf,
  stackOf,
  taskName,
  inSituation,
} from "../explain/wording";
import type { Operation } from "../observe/observer";
import type { PausedState } from "../protocol/tools";
import { command, type PauseScript } from "../schedule/pause";
import type { ScheduleRun } from "../schedule/run";
import type { Looking, Paused, TaskView } from "../views/debugger";
import { instantOf } from "./recorder";

const MAX_EXPRESSION = 1000;

const EMPTY_STATE: PausedState = {
  tasks: [],
  focus: null,
  variables: [],
  watches: [],
  shared: [],
  primitives: [],
  actors: [],
};

/** Gives the syntax tree, or what is wrong with the text. */
export function parseExpression(text: string): AnyNode | string {
  if (text.length > MAX_EXPRESSION) return `it is longer than ${MAX_EXPRESSION} characters`;
  try {
    const node = parseExpressionAt(`(${text}\n)`, 0, {
      ecmaVersion: "latest",
      checkPrivateFields: false,
      preserveParens: false,
    });
    // Through JSON, which a BigInt would not go.
    const plain = JSON.stringify(node, (_, value: unknown) =>
      typeof value === "bigint" ? null : value,
    );
    return JSON.parse(plain) as AnyNode;
  } catch (error) {
    return (error as Error).message.replace(/ \(\d+:\d+\)$/, "");
  }
}

type Progress = Pick<Paused, "ended" | "steps" | "virtualMs" | "output" | "findings">;

/** Reads a paused run's tasks, variables and primitives, and ends the run there. */
export class Viewer {
  state = EMPTY_STATE;
  /** Taken before looking, since a watch can do anything. */
  private held: Progress | null = null;

  constructor(private readonly looking: Looking) {}

  get isDone(): boolean {
    return this.held !== null;
  }

  *look(run: ScheduleRun, ending: boolean): PauseScript {
    const { focus, watches = [] } = this.looking;
    this.held = progress(run, ending);
    yield* command("scopes", run.program.scopes);
    this.state = yield* command("look", { focus, watches: watches.map(parseExpression) });
    run.stop();
  }

  paused(run: ScheduleRun): Paused {
    const { tasks, focus, variables, watches, primitives } = this.state;
    const latest = new Map<number, Operation>();
    const names = subjectNames(run);
    for (const operation of run.observer.operations) latest.set(operation.task, operation);
    return {
      ...(this.held ?? progress(run, true)),
      tasks: tasks.map((task) => taskView(run, task, latest.get(task.id))),
      focus,
      variables,
      watches: (this.looking.watches ?? []).map((name, at) => ({
        ...(watches[at] ?? { value: "it has no value here", failed: true }),
        name,
      })),
      primitives: primitives.map(({ kind, name, id, state, waiting }) => ({
        kind,
        name: name ?? names.get(id) ?? "(unnamed)",
        state,
        waiting: [
          ...new Set([
            ...waiting,
            ...tasks.filter(({ subject }) => subject === id).map((task) => task.id),
          ]),
        ],
      })),
    };
  }
}

function progress(run: ScheduleRun, ended: boolean): Progress {
  const { step, virtualMs } = instantOf(run);
  return {
    ended,
    steps: step,
    virtualMs,
    output: run.output,
    findings: explain(run, {}).map((finding) => inSituation(finding, run)),
  };
}

/** What the code called each primitive when it last used it. */
export function subjectNames({ observer }: ScheduleRun): Map<number, string> {
  const names = new Map<number, string>();
  for (const { subject, trace } of observer.operations.toReversed()) {
    const name = names.has(subject)
      ? undefined
      : receiverOf(observer.traces.siteOf(trace) ?? undefined);
    if (name) names.set(subject, name);
  }
  return names;
}

function taskView(
  run: ScheduleRun,
  { id, state, op, trace, sites }: PausedState["tasks"][number],
  latest: Operation | undefined,
): TaskView {
  const { observer, program } = run;
  const [start] = observer.traces.frames(observer.tasks[id].trace, 1);
  return {
    id,
    name: taskName(observer, id),
    state,
    waitingFor: op === undefined ? undefined : describeAt(op, true, trace, observer),
    startedAt: start && locationOf(start),
    lastDid: latest && phrase(latest, run),
    stack: stackOf(sites.flatMap((site) => program.sites[site] ?? [])),
  };
}
