export { mkdir, mkdirAll, readDir, remove, removeAll, rename, stat } from "./directories";
export { isExist, isNotExist, PathError } from "./errors";
export { create, open, openFile, readFile, writeFile } from "./files";
export { createTemp, mkdirTemp } from "./temporary";
