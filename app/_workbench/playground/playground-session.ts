import { isTestFile } from "@/lib/engine/file-names";
import type { Files, Job } from "@/lib/engine/job";
import { messageOf } from "../../_client/api";
import { withoutFile } from "../../_client/files";
import { RunSession } from "../../_client/run-session";
import { onOtherTabWrite, readLocal, writeLocal } from "../../_client/storage";
import { Store } from "../../_client/store";
import { writeGoldens } from "../testing/goldens";
import { type TestAction, testJob } from "../testing/test-job";
import { BenchView } from "../bench/bench-view";
import type { Example } from "./examples";
import { checkFileName, ENTRY, FIRST_PROGRAM, type Program, readProgram } from "./program";
import { isShareLink, readShareLink, shareLink } from "./share-link";

const STORAGE_KEY = "playground";
/** Browsers refuse to change the address on every keystroke. */
const ADDRESS_DELAY_MS = 400;

const NEW_TEST = `import { test } from "go/testing";

test("it adds", (t) => {
  t.equal(1 + 1, 2);
});
`;

interface PlaygroundState {
  program: Program;
  /** A program that came by link stays in the address, so that it never replaces one's own. */
  keptIn: "browser" | "address" | "nowhere";
  linkProblem?: string;
  undo?: { program: Program; text: string; isExample?: boolean };
}

export class PlaygroundSession extends Store<PlaygroundState> {
  readonly runs = new RunSession();
  readonly view = new BenchView();
  #addressTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    super({ program: FIRST_PROGRAM, keptIn: "browser" });
  }

  /** Opens the program in the address, or else the one that this browser last held. */
  load(): void {
    this.close();
    this.runs.forget();
    this.set({ program: ownProgram(), keptIn: "browser", linkProblem: undefined, undo: undefined });
    if (!isShareLink(location.hash)) return;
    try {
      this.set({ program: readShareLink(location.hash), keptIn: "address" });
    } catch (error) {
      this.set({ linkProblem: messageOf(error) });
    }
  }

  /** Two tabs show one program, so that neither writes over the other. Gives the function that stops it. */
  followOtherTabs(): () => void {
    return onOtherTabWrite(STORAGE_KEY, () => {
      if (this.state.keptIn === "browser") this.set({ program: ownProgram(), undo: undefined });
    });
  }

  close(): void {
    this.#cancelAddress();
    this.runs.stop();
  }

  job(action?: TestAction): Job {
    const { cover, run, short, ...base } = this.state.program;
    return testJob(base, { cover, run, short }, action);
  }

  run(action?: TestAction): void {
    this.view.showResults();
    void this.runs.run(this.job(action), (outcome) => {
      const { program } = this.state;
      return writeGoldens(outcome, {
        files: program.files,
        isEditable: (path) => !checkFileName(path),
        write: (goldens, text) => {
          this.change({ files: { ...program.files, ...goldens } });
          this.set({ undo: { program, text } });
          this.view.set({ file: Object.keys(goldens)[0] });
        },
      });
    });
  }

  change(changes: Partial<Program>): void {
    const program = { ...this.state.program, ...changes };
    this.set({ program, undo: undefined });
    if (this.state.keptIn !== "address") {
      return this.set({ keptIn: writeLocal(STORAGE_KEY, program) ? "browser" : "nowhere" });
    }
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => this.updateAddress(), ADDRESS_DELAY_MS);
  }

  /** Writes any change that is still waiting into the address. */
  updateAddress(): void {
    if (this.#addressTimer === undefined) return;
    this.#cancelAddress();
    history.replaceState(null, "", shareLink(this.state.program));
  }

  edit(path: string, text: string): void {
    this.change({ files: { ...this.state.program.files, [path]: text } });
  }

  addFile(path: string): void {
    this.#setFiles({ ...this.state.program.files, [path]: isTestFile(path) ? NEW_TEST : "" }, path);
  }

  renameFile(from: string, to: string): void {
    const entries = Object.entries(this.state.program.files);
    this.#setFiles(
      Object.fromEntries(entries.map(([path, text]) => [path === from ? to : path, text])),
      to,
    );
  }

  deleteFile(path: string): void {
    const { program } = this.state;
    this.#setFiles(withoutFile(program.files, path));
    this.set({ undo: { program, text: `${path} is deleted.` } });
  }

  reset(): void {
    const { program } = this.state;
    this.change(readProgram(FIRST_PROGRAM));
    this.set({ undo: { program, text: "The first example is back." } });
  }

  openExample({ title, program: example }: Example): void {
    // Undo leads back to one's own program, however many examples have been looked at since.
    const program = this.state.undo?.isExample ? this.state.undo.program : this.state.program;
    this.runs.stop();
    this.runs.forget();
    this.change(readProgram(example));
    this.set({
      undo: { program, text: `“${title}” has taken the place of your program.`, isExample: true },
    });
    this.view.set({ file: Object.keys(example.files)[0] });
  }

  undo(): void {
    if (this.state.undo) this.change(readProgram(this.state.undo.program));
  }

  #cancelAddress(): void {
    clearTimeout(this.#addressTimer);
    this.#addressTimer = undefined;
  }

  /** Runs the tests if one has just been opened or there is no program, and else the program. */
  #setFiles(files: Files, open?: string): void {
    const tests = Object.keys(files).some(isTestFile);
    const wantsTests = open && isTestFile(open) ? true : !this.state.program.entry;
    this.change({ files, entry: tests && (wantsTests || !files[ENTRY]) ? undefined : ENTRY });
    this.view.set({ file: open });
  }
}

function ownProgram(): Program {
  try {
    return readProgram(readLocal(STORAGE_KEY));
  } catch {
    return FIRST_PROGRAM;
  }
}
