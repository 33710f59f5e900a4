import type { Files } from "@/lib/engine/job";
import type { Draft, SaveResult } from "@/lib/workshop/protocol";
import { callAsUser, messageOf, untilReachable } from "../_client/api";
import { sameFiles } from "../_client/files";
import { exerciseApi } from "../_client/paths";
import { randomId } from "../_client/random-id";
import { Store } from "../_client/store";
import { dropBackup, findBackup, keepBackup } from "./draft-backup";

const SAVE_DELAY_MS = 800;

export interface DraftState {
  /** The files that differ from the starter. */
  edits: Files;
  /** The version of the exercise that the student knows of. */
  basis?: string;
  status: "untouched" | "saving" | "saved" | "offline" | "refused" | "conflict";
  /** Whether the browser holds what the server does not have yet. */
  backedUp: boolean;
  /** Why the server refused. */
  refusal?: string;
  /** What another tab saved, in a conflict. */
  theirs?: Draft;
}

/** Gets every edit to the server, through dropped connections, and never over another tab's. */
export class DraftSync extends Store<DraftState> {
  readonly #writer = randomId();
  /** The tab whose unsaved edits this one took over. Its last save may have landed unheard. */
  #predecessor?: string;
  #revision: number;
  #dirty = false;
  #saving = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly key: string,
    draft: Draft,
  ) {
    super({
      edits: draft.files,
      basis: draft.basis,
      status: draft.revision ? "saved" : "untouched",
      backedUp: false,
    });
    this.#revision = draft.revision;
  }

  /** Whether there are edits that the server may not have. */
  get dirty(): boolean {
    return this.#dirty;
  }

  /** Takes up edits that an earlier page could not save. */
  restore(): void {
    const backup = findBackup(this.key);
    if (!backup) return;
    dropBackup(this.key, backup.writer);
    if (sameFiles(backup.files, this.state.edits)) return;
    this.#revision = backup.revision;
    this.#predecessor = backup.writer;
    this.edit(backup.files, backup.basis);
  }

  edit(edits: Files, basis = this.state.basis): void {
    this.#dirty = true;
    const waiting = this.state.status === "offline" || this.state.status === "conflict";
    const backedUp = keepBackup(this.key, {
      files: edits,
      revision: this.#revision,
      writer: this.#writer,
      basis,
    });
    this.set({ edits, basis, backedUp, ...(!waiting && { status: "saving" }) });
    this.#timer ??= setTimeout(() => void this.save(), SAVE_DELAY_MS);
  }

  /** Follows another tab's save, unless there are edits here that it would replace. */
  receive(draft: Draft): void {
    if (!this.dirty && draft.revision > this.#revision) this.#adopt(draft);
  }

  settleConflict(keep: "mine" | "theirs"): void {
    const { theirs } = this.state;
    if (!theirs) return;
    if (keep === "theirs") return this.#adopt(theirs);
    this.#revision = theirs.revision;
    this.set({ status: "saving", theirs: undefined });
    void this.save();
  }

  async save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#saving || !this.dirty || this.state.theirs) return;
    this.#saving = true;
    try {
      await untilReachable(
        () => this.#send(),
        () => this.set({ status: "offline" }),
      );
    } catch (error) {
      this.set({ status: "refused", refusal: messageOf(error) });
    } finally {
      this.#saving = false;
    }
  }

  async #send(): Promise<void> {
    const { edits: files, basis } = this.state;
    const draft: Draft = { files, revision: this.#revision, writer: this.#writer, basis };
    const result = await callAsUser<SaveResult>("PUT", exerciseApi(this.key, "draft"), draft);
    if (!result.saved && !this.#isOurs(result.current)) {
      return this.set({ status: "conflict", theirs: result.current });
    }
    this.#predecessor = undefined;
    this.#revision = result.saved ? result.revision : result.current.revision;
    this.#dirty = !result.saved || files !== this.state.edits || basis !== this.state.basis;
    this.set({ status: this.dirty ? "saving" : "saved" });
    if (this.dirty) this.edit(this.state.edits);
    else dropBackup(this.key, this.#writer);
  }

  /** A save of ours whose answer was lost comes back looking like somebody else's. */
  #isOurs({ writer, files }: Draft): boolean {
    return [this.#writer, this.#predecessor].includes(writer) || sameFiles(files, this.state.edits);
  }

  #adopt({ files, revision, basis }: Draft): void {
    this.#revision = revision;
    this.#dirty = false;
    dropBackup(this.key, this.#writer);
    this.set({ edits: files, basis, status: "saved", theirs: undefined });
  }
}
