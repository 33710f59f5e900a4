import type { File, OpenOptions } from "go/os";
import { now } from "go/time";
import { blocking } from "../world/blocking";
import { takeDescriptor } from "../world/descriptors";
import { step } from "../world/step";
import { PathError } from "./errors";
import { OpenFile } from "./open-file";
import { type Inode, locate, newInode } from "./tree";

function inodeFor(path: string, mode: OpenOptions): Inode {
  const { siblings, name, node } = locate("open", path);
  if (!node) {
    if (!mode.create) throw new PathError("open", path, "ENOENT");
    if (path.endsWith("/")) throw new PathError("open", path, "EISDIR");
    return siblings.set(name, newInode(false)).get(name)!;
  }
  if (mode.create && mode.exclusive) throw new PathError("open", path, "EEXIST");
  if (node.entries && (mode.write || mode.create || mode.truncate))
    throw new PathError("open", path, "EISDIR");
  if (mode.truncate) Object.assign(node, { text: "", writes: [], modTime: now() });
  return node;
}

export function openFile(path: string, options: OpenOptions): Promise<File> {
  const write = options.write ?? options.append ?? false;
  const mode = { ...options, write, read: options.read ?? !write };
  return step(() => {
    const release = takeDescriptor(path);
    if (!release) throw new PathError("open", path, "EMFILE");
    try {
      return new OpenFile(path, inodeFor(path, mode), mode, release);
    } catch (error) {
      release();
      throw error;
    }
  });
}

export function open(path: string): Promise<File> {
  return openFile(path, {});
}

export function create(path: string): Promise<File> {
  return openFile(path, { read: true, write: true, create: true, truncate: true });
}

export async function readFile(path: string): Promise<string> {
  const file = await open(path);
  try {
    return await file.text();
  } finally {
    file.close();
  }
}

export function writeFile(path: string, text: string): Promise<void> {
  return blocking(async () => {
    const file = await create(path);
    try {
      await file.write(text);
    } finally {
      file.close();
    }
  });
}
