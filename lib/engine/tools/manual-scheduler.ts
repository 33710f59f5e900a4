/** "Be the scheduler": a replay whose decisions are the student's. */
import { capitalised, taskName } from "../explain/wording";
import { JobError } from "../job";
import { CLOCK_ACTOR, HostCall } from "../protocol";
import { wordsOf } from "../protocol/scenarios";
import type { Question } from "../protocol/tools";
import type { Decision, Policy } from "../schedule/decision";
import type { ScheduleRun } from "../schedule/run";
import type { Tool } from "../schedule/tool";
import type { SchedulerOption, SchedulerRequest, SchedulerView } from "../views/debugger";
import type { Move } from "./choice-history";
import { subjectNames, Viewer } from "./paused";

const MAX_CHOICES = 5000;

export class ManualScheduler implements Tool {
  readonly needs = { recording: true, debugging: true, accesses: true };
  readonly moves: Move[] = [];
  private readonly viewer: Viewer;
  private open: Decision | null = null;
  private labels: (string | number)[] = [];

  constructor(private readonly request: SchedulerRequest) {
    if (request.choices.length > MAX_CHOICES)
      throw new JobError(`You can make ${MAX_CHOICES} choices in one run.`);
    this.viewer = new Viewer(request);
  }

  readonly policy: Policy = (decision) => {
    const choice = this.request.choices[decision.index];
    if (choice === undefined) {
      this.open ??= decision;
      return decision.usual;
    }
    const option =
      Number.isInteger(choice) && choice >= 0 && choice < decision.count ? choice : decision.usual;
    const actor = decision.actors[option];
    const label = (decision.choice && wordsOf(decision.choice, option)) || "goes on";
    this.moves.push({ option, task: actor > 0 ? actor : undefined, label });
    return option;
  };

  hostCall(run: ScheduleRun, call: HostCall): void {
    if (!this.viewer.isDone && (this.open || call === HostCall.Ending))
      run.pause(this.viewer.look(run, !this.open));
  }

  answer(_: ScheduleRun, { name, detail }: Question): void {
    if (name === "options") this.labels = detail;
  }

  view(run: ScheduleRun, replay: string): Omit<SchedulerView, "history"> {
    const paused = this.viewer.paused(run);
    const findings = paused.findings.map((finding) => ({ ...finding, replay }));
    return {
      ...paused,
      findings,
      options: this.options(run),
      shared: this.viewer.state.shared,
      replay,
    };
  }

  private options(run: ScheduleRun): SchedulerOption[] {
    const { observer } = run;
    if (!this.open) return [];
    const { choice, count } = this.open;
    if (choice) {
      return Array.from({ length: count }, (_, option) => ({
        label: capitalised(
          wordsOf(choice, option) ||
            (option === 0 && choice.label ? `not: ${choice.label}` : `value ${option + 1}`),
        ),
      }));
    }
    if (this.open.actors.length === 0) {
      return this.labels.map((label) => ({
        label:
          typeof label === "string"
            ? `The select takes \`${label}\``
            : `The lock goes to ${taskName(observer, label)}`,
      }));
    }
    return this.open.actors.map((id) => {
      if (id > 0) return { task: id, label: taskName(observer, id) };
      if (id === CLOCK_ACTOR) return { label: "Move the clock to the next timer" };
      const { subject = 0, trace } =
        this.viewer.state.actors.find((actor) => actor.id === id) ?? {};
      if (trace === undefined)
        return {
          label: `Hand \`${this.viewer.state.primitives.find(({ id }) => id === subject)?.name ?? subjectNames(run).get(subject) ?? "the lock"}\` to a waiting task`,
        };
      const [site] = observer.traces.frames(trace, 1);
      return { label: site ? `Fire the timer from line ${site.line}` : "Fire a timer" };
    });
  }
}
