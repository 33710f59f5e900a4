import { Store } from "../../_client/store";

export const RESULTS_PANEL = "results";
export const VERSIONS_PANEL = "versions";

export const PANES = ["editor", "panel"] as const;
export type Pane = (typeof PANES)[number];

interface ViewState {
  file?: string;
  panel: string;
  maximised?: Pane;
  /** Whether the test options show, once the student has said. */
  testOptions?: boolean;
}

/** Which file and which panel of a workbench are open, and how much room they have. */
export class BenchView extends Store<ViewState> {
  constructor() {
    super({ panel: RESULTS_PANEL });
  }

  /** Whatever is opened comes into sight, even if the other pane was maximised. */
  override set(changes: Partial<ViewState>): void {
    const covered = this.state.maximised === "editor" ? changes.panel : changes.file;
    super.set(covered ? { maximised: undefined, ...changes } : changes);
  }

  showResults(): void {
    this.set({ panel: RESULTS_PANEL });
  }
}
