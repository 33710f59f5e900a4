import type { ErrorCode } from "go/os";

const REASONS: Record<ErrorCode, string> = {
  EBADF: "bad file descriptor",
  EBUSY: "device or resource busy",
  ECLOSED: "file already closed",
  EEXIST: "file exists",
  EINVAL: "invalid argument",
  EIO: "input/output error",
  EISDIR: "is a directory",
  EMFILE: "too many open files",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left on device",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "directory not empty",
};

export class PathError extends Error {
  override readonly name = "PathError";
  readonly op: string;
  readonly path: string;
  readonly code: ErrorCode;

  constructor(op: string, path: string, code: ErrorCode) {
    super(`${op} ${path}: ${REASONS[code]}`);
    this.op = op;
    this.path = path;
    this.code = code;
  }
}

export function isNotExist(error: unknown): boolean {
  return error instanceof PathError && error.code === "ENOENT";
}

export function isExist(error: unknown): boolean {
  return error instanceof PathError && (error.code === "EEXIST" || error.code === "ENOTEMPTY");
}
