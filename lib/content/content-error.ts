/** A file that cannot be used as it stands. The message names the file, the cause and the fix. */
export class ContentError extends Error {
  override name = "ContentError";

  constructor(
    readonly file: string,
    /** The cause and the fix, in whole sentences. */
    readonly problem: string,
    readonly line?: number,
  ) {
    super(`${file}${line ? `:${line}` : ""}: ${problem}`);
  }
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "There is no such file or folder. Check the path, or create it.",
  ENOTDIR: "A folder is needed here, and this is a file. Check the path.",
  EISDIR: "This is a folder. Name a file.",
  EACCES: "Permission to read it is denied. Check its owner and mode.",
  ELOOP: "Its symbolic links go round in a circle. Remove one of them.",
};

/** Turns the file system's errors into ours: `stat(path).catch(explainFileError(path))`. */
export function explainFileError(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const problem = FILE_PROBLEMS[error.code ?? ""] ?? `It cannot be read: ${error.message}.`;
    throw new ContentError(path, problem);
  };
}
