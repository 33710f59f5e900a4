import type { SchedulerView } from "@/lib/engine/views/debugger";
import { Store } from "../../_client/store";
import type { Inspection } from "../common/inspection";
import { optionKeys } from "./option-keys";

interface State {
  view?: SchedulerView;
  /** The view before the latest choice or undo, to show what has changed. */
  before?: SchedulerView;
  /** Those that led to `view`. */
  choices: number[];
  /** The puzzle's goal is met in `view`. */
  won: boolean;
  busy: boolean;
  /** A number key that had no option when its turn came. */
  refused?: number;
  error?: unknown;
}

/** The student's choices so far, and where they lead. */
export class SchedulerSession extends Store<State> {
  /** Ahead of the state's while a request is under way. */
  #wanted: number[];
  /** Number keys that were pressed during a request, and wait for its options. */
  #keys: number[] = [];

  constructor(
    private readonly inspection: Pick<Inspection, "ask" | "subject">,
    resumed: number[] = [],
  ) {
    super({ choices: [], won: false, busy: false });
    this.#wanted = resumed;
  }

  start(): void {
    if (!this.state.view) this.retry();
  }

  /** An index means nothing but among the options in sight, so none is taken while they change. */
  choose(option: number): void {
    if (!this.state.busy) this.#go([...this.state.choices, option]);
  }

  /** Unlike an index, a key is its task's whatever the options, so it can wait its turn. */
  press(key: number): void {
    this.#keys.push(key);
    if (!this.state.busy) this.#takeKey();
  }

  undo(): void {
    if (this.#keys.pop() === undefined) this.rewind(this.#wanted.length - 1);
  }

  /** Keeps the first `count` choices. */
  rewind(count: number): void {
    this.#keys = [];
    if (count >= 0 && count < this.#wanted.length) this.#go(this.#wanted.slice(0, count));
  }

  retry(): void {
    this.#go(this.#wanted);
  }

  #takeKey(): void {
    const key = this.#keys.shift();
    const { view } = this.state;
    if (key === undefined || !view) return;
    const option = optionKeys(view).indexOf(key);
    if (option >= 0) return this.choose(option);
    // The keys after it were meant for a run that has not come about.
    this.#keys = [];
    if (!view.ended) this.set({ refused: key });
  }

  #go(choices: number[]): void {
    this.#wanted = choices;
    if (!this.state.busy) void this.#work();
  }

  async #work(): Promise<void> {
    this.set({ busy: true, error: undefined, refused: undefined });
    try {
      do {
        const choices = this.#wanted;
        this.#show(choices, await this.inspection.ask({ view: "scheduler", choices }));
      } while (this.#wanted !== this.state.choices);
    } catch (error) {
      this.set({ error });
    }
    if (this.state.error || this.state.won) this.#keys = [];
    this.set({ busy: false });
    this.#takeKey();
  }

  #show(choices: number[], view: SchedulerView): void {
    const { puzzle } = this.inspection.subject;
    const { view: before, won: wonBefore } = this.state;
    const won = puzzle?.isWon(view) ?? false;
    this.set({ view, before, choices, won });
    if (won && !wonBefore) puzzle!.onWin(view.replay);
  }
}
