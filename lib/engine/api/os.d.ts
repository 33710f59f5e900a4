/** Files and folders, on a simulated disk. */
declare module "go/os" {
  /** Why a call failed, by its Unix name. `ECLOSED` is the use of a closed `File`. */
  export type ErrorCode =
    | "EBADF"
    | "EBUSY"
    | "ECLOSED"
    | "EEXIST"
    | "EINVAL"
    | "EIO"
    | "EISDIR"
    | "EMFILE"
    | "ENOENT"
    | "ENOSPC"
    | "ENOTDIR"
    | "ENOTEMPTY";

  /**
   * What the file system throws. Its message reads as Go's does.
   *
   * ```ts
   * const failure = new PathError("open", "a.txt", "EMFILE");
   * console.log(failure.message); // prints open a.txt: too many open files
   * ```
   */
  export class PathError extends Error {
    /** Makes one, for a fake to throw. */
    constructor(op: string, path: string, code: ErrorCode);
    /** What was tried, such as `open`. */
    readonly op: string;
    /** The path as it was given. For `rename`, both paths with a space between them. */
    readonly path: string;
    /** Why it failed. */
    readonly code: ErrorCode;
  }

  /**
   * Whether `error` says that a file or directory is missing.
   *
   * ```ts
   * await open("gone.txt").catch((e) => console.log(isNotExist(e))); // prints true
   * ```
   */
  export function isNotExist(error: unknown): boolean;

  /**
   * Whether `error` says that something is already there.
   *
   * ```ts
   * await mkdir("/tmp").catch((e) => console.log(isExist(e))); // prints true
   * ```
   */
  export function isExist(error: unknown): boolean;

  /** A file or directory as it was at one moment. */
  export interface FileInfo {
    /** The last part of its path. */
    readonly name: string;
    /** The length of its text. 0 for a directory. */
    readonly size: number;
    /** Whether it is a directory. */
    readonly isDir: boolean;
    /** When it was made or last written to, on the virtual clock. */
    readonly modTime: number;
  }

  /** An open file. It holds a descriptor until it is closed, and outlives its removal. */
  export interface File {
    /** The path that it was opened by. */
    readonly name: string;
    /** Reads up to `count` characters. Gives `null` at the end. */
    read(count: number): Promise<string | null>;
    /** Reads all that is left. */
    text(): Promise<string>;
    /** Writes at the offset, or at the end if it was opened to append. It is never split. */
    write(text: string): Promise<void>;
    /** Moves the offset, by default counting from the start, and gives the new one. */
    seek(offset: number, from?: "start" | "current" | "end"): number;
    /** Describes the file. */
    stat(): Promise<FileInfo>;
    /** Gives the descriptor back. Closing twice does no harm. */
    close(): void;
  }

  /** How `openFile` opens a file. */
  export interface OpenOptions {
    /** Allows reading. It is the default unless the file is opened for writing. */
    read?: boolean;
    /** Allows writing. */
    write?: boolean;
    /** Allows writing, and puts every write at the end. */
    append?: boolean;
    /** Makes the file if it is missing. */
    create?: boolean;
    /** With `create`, throws if the file is there. Only one of several tasks can succeed. */
    exclusive?: boolean;
    /** Empties the file. */
    truncate?: boolean;
  }

  /**
   * Gives a file's text. It holds a descriptor meanwhile.
   *
   * ```ts
   * await writeFile("menu.txt", "soup");
   * console.log(await readFile("menu.txt")); // prints soup
   * ```
   */
  export function readFile(path: string): Promise<string>;

  /**
   * Makes or empties a file, then writes `text`. Another task can find it empty in between.
   *
   * ```ts
   * await writeFile("menu.txt", "soup");
   * console.log((await stat("menu.txt")).size); // prints 4
   * ```
   */
  export function writeFile(path: string, text: string): Promise<void>;

  /**
   * Opens a file for reading.
   *
   * ```ts
   * await writeFile("menu.txt", "soup");
   * const file = await open("menu.txt");
   * console.log(await file.read(2)); // prints so
   * file.close();
   * ```
   */
  export function open(path: string): Promise<File>;

  /**
   * Makes or empties a file, and opens it for reading and writing.
   *
   * ```ts
   * const file = await create("menu.txt");
   * await file.write("soup");
   * file.close();
   * ```
   */
  export function create(path: string): Promise<File>;

  /**
   * Opens a file as `options` say.
   *
   * ```ts
   * await writeFile("log.txt", "one");
   * const file = await openFile("log.txt", { append: true });
   * await file.write(" two");
   * file.close();
   * console.log(await readFile("log.txt")); // prints one two
   * ```
   */
  export function openFile(path: string, options: OpenOptions): Promise<File>;

  /**
   * Makes and opens a new file in `dir`, by default `/tmp`. Its name is `pattern` with a number in
   * place of the last `*`, or at the end.
   *
   * ```ts
   * const file = await createTemp("", "draft-*.txt");
   * console.log(file.name); // prints /tmp/draft-1.txt
   * file.close();
   * ```
   */
  export function createTemp(dir?: string, pattern?: string): Promise<File>;

  /**
   * Makes a new directory, named as by `createTemp`, and gives its path.
   *
   * ```ts
   * console.log(await mkdirTemp("", "job-")); // prints /tmp/job-1
   * ```
   */
  export function mkdirTemp(dir?: string, pattern?: string): Promise<string>;

  /**
   * Describes a file or directory.
   *
   * ```ts
   * console.log((await stat("/tmp")).isDir); // prints true
   * ```
   */
  export function stat(path: string): Promise<FileInfo>;

  /**
   * Lists a directory, sorted by name. It needs a free descriptor.
   *
   * ```ts
   * console.log((await readDir("/"))[0].name); // prints tmp
   * ```
   */
  export function readDir(path: string): Promise<FileInfo[]>;

  /**
   * Makes a directory. Throws if it is there, or its parent is not.
   *
   * ```ts
   * await mkdir("photos");
   * await writeFile("photos/cat.txt", "meow");
   * ```
   */
  export function mkdir(path: string): Promise<void>;

  /**
   * Makes whichever directories along `path` are missing.
   *
   * ```ts
   * await mkdirAll("photos/pets/cats");
   * console.log((await stat("photos/pets")).isDir); // prints true
   * ```
   */
  export function mkdirAll(path: string): Promise<void>;

  /**
   * Removes a file or an empty directory.
   *
   * ```ts
   * await writeFile("/tmp/scrap", "");
   * await remove("/tmp/scrap");
   * console.log((await readDir("/tmp")).length); // prints 0
   * ```
   */
  export function remove(path: string): Promise<void>;

  /**
   * Removes `path` and all that it holds. It is no error if there is nothing there.
   *
   * ```ts
   * await mkdirAll("/tmp/a/b");
   * await removeAll("/tmp/a");
   * console.log((await readDir("/tmp")).length); // prints 0
   * ```
   */
  export function removeAll(path: string): Promise<void>;

  /**
   * Moves a file or directory in one step, replacing any file at `to`.
   *
   * ```ts
   * await writeFile("menu.new", "stew");
   * await rename("menu.new", "menu.txt");
   * console.log(await readFile("menu.txt")); // prints stew
   * ```
   */
  export function rename(from: string, to: string): Promise<void>;
}
