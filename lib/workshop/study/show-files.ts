import type { Exercise } from "../../content/exercise";
import { highlight } from "../../content/highlight";
import { isGoldenFile, SCHEDULE_FILE } from "../../engine/file-names";
import type { Files } from "../../engine/job";
import type { SolutionView } from "../protocol";

/** Highlighting holds the server up, and a student's files can be anything. Past these, they stay plain. */
const MOST = { length: 20_000, line: 300 };

/** A puzzle's winning token is nothing to read. */
function readable(files: Files): [string, string][] {
  return Object.entries(files).filter(([path]) => path !== SCHEDULE_FILE);
}

export function hasSolution({ solution }: Exercise): boolean {
  return readable(solution).length > 0;
}

/** An answer's files, highlighted for a page. */
export function showFiles(files: Files): Promise<SolutionView> {
  const isLong = Object.values(files).join("").length > MOST.length;
  return Promise.all(
    readable(files).map(async ([path, text]) => {
      const isPlain =
        isLong || isGoldenFile(path) || text.split("\n").some(({ length }) => length > MOST.line);
      return { path, lines: await highlight(text.trimEnd(), isPlain ? "text" : "ts") };
    }),
  );
}
