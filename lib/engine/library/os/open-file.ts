import { Atomic } from "go/atomic";
import type { File, FileInfo, OpenOptions } from "go/os";
import { now, sleep } from "go/time";
import { blocking } from "../world/blocking";
import { diskFate } from "../world/conditions";
import { namesIn } from "../world/path";
import { offerTurn, step } from "../world/step";
import { PathError } from "./errors";
import { describe, type Inode } from "./tree";

export class OpenFile implements File {
  readonly name: string;
  readonly #node: Inode;
  readonly #mode: OpenOptions;
  #release: (() => void) | null;
  #offset = 0;
  /** The last write that a read through this handle was ordered after. */
  #lastSeen: Atomic<boolean> | undefined;

  constructor(name: string, node: Inode, mode: OpenOptions, release: () => void) {
    this.name = name;
    this.#node = node;
    this.#mode = mode;
    this.#release = release;
  }

  async read(count: number): Promise<string | null> {
    if (!(count >= 1)) throw new PathError("read", this.name, "EINVAL");
    return await this.#onDisk("read", () => {
      const { text, writes } = this.#node;
      const part = text.slice(this.#offset, this.#offset + count);
      this.#offset += part.length;
      const unseen = writes.slice(this.#lastSeen ? writes.lastIndexOf(this.#lastSeen) + 1 : 0);
      this.#lastSeen = writes.at(-1);
      for (const write of unseen) write.load();
      return part || null;
    });
  }

  async text(): Promise<string> {
    return (await this.read(Infinity)) ?? "";
  }

  write(text: string): Promise<void> {
    return blocking(async () => {
      if (typeof text !== "string") throw new TypeError("os: a file holds text, so write a string");
      const write = new Atomic(false);
      write.store(true);
      await this.#onDisk("write", () => {
        if (text === "") return;
        const node = this.#node;
        const old = node.text;
        const start = this.#mode.append ? old.length : this.#offset;
        const before = start === old.length ? old : old.slice(0, start).padEnd(start, "\0");
        this.#offset = start + text.length;
        node.text = before + text + (this.#offset < old.length ? old.slice(this.#offset) : "");
        node.modTime = now();
        node.writes.push(write);
      });
    });
  }

  seek(offset: number, from: "start" | "current" | "end" = "start"): number {
    this.#requireOpen("seek");
    const target = { start: 0, current: this.#offset, end: this.#node.text.length }[from] + offset;
    if (!Number.isInteger(target) || target < 0) throw new PathError("seek", this.name, "EINVAL");
    return (this.#offset = target);
  }

  stat(): Promise<FileInfo> {
    return step(() => {
      this.#requireOpen("stat");
      return describe(namesIn(this.name).at(-1) ?? "/", this.#node);
    });
  }

  close(): void {
    this.#release?.();
    this.#release = null;
    offerTurn();
  }

  #requireOpen(op: string): void {
    if (this.#release === null) throw new PathError(op, this.name, "ECLOSED");
  }

  async #onDisk<T>(op: "read" | "write", work: () => T): Promise<T> {
    this.#requireOpen(op);
    if (!this.#mode[op]) throw new PathError(op, this.name, "EBADF");
    if (this.#node.entries) throw new PathError(op, this.name, "EISDIR");
    const { delay, fault } = diskFate();
    if (delay > 0) await sleep(delay);
    return await step(() => {
      this.#requireOpen(op);
      if (fault === "io") throw new PathError(op, this.name, "EIO");
      if (fault === "full" && op === "write") throw new PathError(op, this.name, "ENOSPC");
      return work();
    });
  }
}
