import type { ErrorCode, FileInfo } from "go/os";
import { blocking } from "../world/blocking";
import { takeDescriptor } from "../world/descriptors";
import { namesIn } from "../world/path";
import { step } from "../world/step";
import { isNotExist, PathError } from "./errors";
import { describe, find, locate, newInode } from "./tree";

function blockingStep(work: () => void): Promise<void> {
  return blocking(() => step(work));
}

export function stat(path: string): Promise<FileInfo> {
  return step(() => {
    const { name, node } = find("stat", path);
    return describe(name, node);
  });
}

export function readDir(path: string): Promise<FileInfo[]> {
  return step(() => {
    const release = takeDescriptor(path);
    if (!release) throw new PathError("open", path, "EMFILE");
    release();
    const { entries } = find("open", path).node;
    if (!entries) throw new PathError("open", path, "ENOTDIR");
    return [...entries.keys()].sort().map((name) => describe(name, entries.get(name)!));
  });
}

export function mkdir(path: string): Promise<void> {
  return blockingStep(() => {
    const { siblings, name, node } = locate("mkdir", path);
    if (node) throw new PathError("mkdir", path, "EEXIST");
    siblings.set(name, newInode(true));
  });
}

export function mkdirAll(path: string): Promise<void> {
  return blockingStep(() => {
    if (path === "") throw new PathError("mkdir", path, "ENOENT");
    let reached = path.startsWith("/") ? "/" : "";
    for (const part of namesIn(path)) {
      const { siblings, name, node } = locate("mkdir", reached + part);
      if (!node) siblings.set(name, newInode(true));
      else if (!node.entries) throw new PathError("mkdir", reached + part, "ENOTDIR");
      reached += `${part}/`;
    }
  });
}

export function remove(path: string): Promise<void> {
  return blockingStep(() => {
    const { siblings, name, node } = find("remove", path);
    if (name === "/") throw new PathError("remove", path, "EBUSY");
    if (node.entries?.size) throw new PathError("remove", path, "ENOTEMPTY");
    siblings.delete(name);
  });
}

export function removeAll(path: string): Promise<void> {
  return blockingStep(() => {
    try {
      const { siblings, name } = locate("unlinkat", path);
      if (name === "/") throw new PathError("unlinkat", path, "EBUSY");
      siblings.delete(name);
    } catch (error) {
      if (!isNotExist(error)) throw error;
    }
  });
}

export function rename(from: string, to: string): Promise<void> {
  return blockingStep(() => {
    const both = `${from} ${to}`;
    const refusal = (code: ErrorCode): PathError => new PathError("rename", both, code);
    const source = find("rename", from, both);
    const target = locate("rename", to, both);
    if (target.node?.entries) throw refusal("EEXIST");
    if (source.node.entries) {
      if (target.node) throw refusal("ENOTDIR");
      const inner = namesIn(to);
      if (namesIn(from).every((name, depth) => name === inner[depth])) throw refusal("EINVAL");
    }
    source.siblings.delete(source.name);
    target.siblings.set(target.name, source.node);
  });
}
