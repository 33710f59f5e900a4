import { isCodeFile, isTestFile } from "@/lib/engine/file-names";
import type { Files } from "@/lib/engine/job";
import type { InspectorSubject } from "../../_results/inspector-subject";

type Subject = Pick<InspectorSubject, "job" | "finding" | "isHidden" | "ownFiles">;

/** The files that an inspector shows, and the one that it opens on. */
export function openingOf(subject: Subject): { files: Files; first: string } {
  const { job, finding, isHidden, ownFiles = [] } = subject;
  const named = finding?.locations.map(({ file }) => file) ?? [];
  const isUnrelated = (path: string): boolean =>
    !!isHidden && isTestFile(path) && !ownFiles.includes(path) && !named.includes(path);
  const all = Object.keys(job.files).filter((path) => !job.hidden?.includes(path));
  const related = all.filter((path) => !isUnrelated(path));
  const paths = related.length > 0 ? related : all;
  // Of a hidden test, a line in a file that the student cannot change says little by itself.
  const wanted = isHidden
    ? [...named.filter((path) => ownFiles.includes(path)), ...ownFiles, ...named]
    : [named[0], job.entry, ...ownFiles];
  const first = [...wanted, ...(finding ? paths.filter(isCodeFile) : []), ...paths].find(
    (path) => path !== undefined && paths.includes(path),
  )!;
  return { files: Object.fromEntries(paths.map((path) => [path, job.files[path]!])), first };
}
