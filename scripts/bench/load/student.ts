import { isDeepStrictEqual } from "node:util";
import type { Files } from "../../../lib/engine/job";
import type { SaveResult, SubmissionView } from "../../../lib/workshop/protocol";
import { timed } from "../measure";
import { Client } from "./client";
import type { Coursework } from "./coursework";

export interface Tally {
  errors: string[];
  /** How long each took. */
  saves: number[];
  verdicts: { ms: number; passed: boolean }[];
}

interface Exported {
  drafts: { files: Files }[];
  submissions: { id: string; files: Files; verdicts: unknown[] }[];
}

/** Does what a student's page does, and remembers all that the server acknowledged. */
export class Student {
  readonly client: Client;
  readonly #api: string;
  readonly #submitted = new Map<string, Files>();
  #draft = { files: {} as Files, revision: 0 };
  #edits = 0;

  constructor(
    url: string,
    private readonly number: number,
    private readonly work: Coursework,
    private readonly tally: Tally,
  ) {
    this.client = new Client(url);
    this.#api = `/api/exercises/${work.key}`;
  }

  async join(code: string): Promise<void> {
    await this.client.call("POST", "/api/join", { code, name: `Seat ${this.number}` });
  }

  async save(): Promise<void> {
    const body = {
      files: this.#edited(this.work.right),
      revision: this.#draft.revision,
      writer: "tab",
    };
    const ms = await timed(async () => {
      const result = await this.client.call<SaveResult>("PUT", `${this.#api}/draft`, body);
      if (!result.saved) throw new Error("A save met a conflict.");
      this.#draft = { files: body.files, revision: result.revision };
    });
    this.tally.saves.push(ms);
  }

  /** Right and wrong in turn. The time is from pressing Submit to having the verdict. */
  async submit(): Promise<void> {
    const { key, right, wrong } = this.work;
    const isRight = (this.number + this.#submitted.size) % 2 === 0;
    const files = this.#edited(isRight ? right : wrong[Math.floor(Math.random() * wrong.length)]!);
    const started = performance.now();
    let view = await this.client.call<SubmissionView>("POST", `${this.#api}/submissions`, {
      files,
      requestId: `r${this.#edits}`,
    });
    this.#submitted.set(view.id, files);
    while (view.status === "waiting" || view.status === "grading")
      view = await this.client.call("GET", `/api/submissions/${view.id}`);
    const passed = view.status === "graded" && view.report.verdict === "pass";
    this.tally.verdicts.push({ ms: performance.now() - started, passed });
    if (view.status === "trouble" || passed !== isRight)
      throw new Error(`${key}: a wrong verdict, or none.`);
  }

  /** How much of what was acknowledged is not in the student's export, or has other than one verdict. */
  async countLost(): Promise<number> {
    const { drafts, submissions } = await this.client.call<Exported>("GET", "/api/me/export");
    const missing = [...this.#submitted].filter(([id, files]) => {
      const stored = submissions.find((each) => each.id === id);
      return stored?.verdicts.length !== 1 || !isDeepStrictEqual(stored.files, files);
    });
    return missing.length + Number(!isDeepStrictEqual(drafts[0]?.files ?? {}, this.#draft.files));
  }

  /** With a statement that no other text has, so that no cache knows it, before compiling or after. */
  #edited(files: Files): Files {
    const name = `edit${this.number}x${++this.#edits}`;
    const entries = Object.entries(files).map(([path, text]) => [
      path,
      path.endsWith(".ts") ? `${text}\nexport const ${name} = 0;\n` : text,
    ]);
    return Object.fromEntries(entries) as Files;
  }
}
