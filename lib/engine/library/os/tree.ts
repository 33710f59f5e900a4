import type { Atomic } from "go/atomic";
import type { FileInfo } from "go/os";
import { now } from "go/time";
import { namesIn } from "../world/path";
import { PathError } from "./errors";

export interface Inode {
  /** `null` for a file. */
  readonly entries: Map<string, Inode> | null;
  text: string;
  modTime: number;
  /** One for each write, so that a reader is ordered after the writers, and they are not ordered. */
  writes: Atomic<boolean>[];
}

/** Where a path leads. `node` is missing if the directory has no such entry. */
export interface Place {
  siblings: Map<string, Inode>;
  name: string;
  node: Inode | undefined;
}

export function newInode(isDir: boolean, modTime = now()): Inode {
  return { entries: isDir ? new Map() : null, text: "", modTime, writes: [] };
}

const root = newInode(true, 0);
root.entries!.set("tmp", newInode(true, 0));

/** `shown` is how an error names the path. */
export function locate(op: string, path: string, shown = path): Place {
  if (path === "") throw new PathError(op, shown, "ENOENT");
  let place: Place = { siblings: new Map(), name: "/", node: root };
  for (const name of namesIn(path)) {
    const siblings = place.node?.entries;
    if (!siblings) throw new PathError(op, shown, place.node ? "ENOTDIR" : "ENOENT");
    place = { siblings, name, node: siblings.get(name) };
  }
  if (path.endsWith("/") && place.node?.entries === null) throw new PathError(op, shown, "ENOTDIR");
  return place;
}

export function find(op: string, path: string, shown = path): Place & { node: Inode } {
  const { node, ...place } = locate(op, path, shown);
  if (!node) throw new PathError(op, shown, "ENOENT");
  return { ...place, node };
}

export function describe(name: string, { entries, text, modTime }: Inode): FileInfo {
  return { name, size: text.length, isDir: entries !== null, modTime };
}
