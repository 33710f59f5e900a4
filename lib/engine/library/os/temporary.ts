import type { File } from "go/os";
import { mkdir } from "./directories";
import { isExist } from "./errors";
import { openFile } from "./files";

let serial = 0;

async function withFreshPath<T>(
  dir: string,
  pattern: string,
  make: (path: string) => Promise<T>,
): Promise<T> {
  if (pattern.includes("/")) throw new Error("os: pattern contains path separator");
  const star = pattern.includes("*") ? pattern.lastIndexOf("*") : pattern.length;
  const start = `${(dir || "/tmp").replace(/\/$/, "")}/${pattern.slice(0, star)}`;
  for (;;) {
    try {
      return await make(start + ++serial + pattern.slice(star + 1));
    } catch (error) {
      if (!isExist(error)) throw error;
    }
  }
}

export function createTemp(dir = "", pattern = ""): Promise<File> {
  const mode = { read: true, write: true, create: true, exclusive: true };
  return withFreshPath(dir, pattern, (path) => openFile(path, mode));
}

export function mkdirTemp(dir = "", pattern = ""): Promise<string> {
  return withFreshPath(dir, pattern, async (path) => {
    await mkdir(path);
    return path;
  });
}
