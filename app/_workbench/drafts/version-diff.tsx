import { structuredPatch } from "diff";
import { type ReactNode, useMemo } from "react";
import type { Files } from "@/lib/engine/job";
import styles from "./versions.module.css";

interface VersionDiffProps {
  starter: Files;
  /** Both hold only the files that differ from the starter. */
  current: Files;
  other: Files;
  /** What to call the two, unless `current` is what is in the editor. */
  names?: [current: string, other: string];
  /** How many lines to show around a change. */
  context?: number;
}

/** Past this many changed lines, finding the fewest would hold the page up. */
const MAX_EDITS = 1000;

function changedLines(current: string, other: string, context: number): string[] {
  const [from, to] = [current, other].map((text) => text.replace(/\n?$/, "\n")) as [string, string];
  const patch = structuredPatch("", "", from, to, "", "", { context, maxEditLength: MAX_EDITS });
  if (patch) return patch.hunks.flatMap(({ oldStart, lines }) => [`@Line ${oldStart}`, ...lines]);
  const marked = (mark: string, text: string): string[] =>
    text.split("\n").map((line) => mark + line);
  return [...marked("-", current), ...marked("+", other)];
}

/** How one version differs from another, file by file. */
export function VersionDiff(props: VersionDiffProps): ReactNode {
  const { starter, current, other, names, context = 2 } = props;
  const files = useMemo(
    () =>
      Object.keys({ ...current, ...other }).flatMap((path) => {
        const [ours, theirs] = [current, other].map((each) => each[path] ?? starter[path] ?? "");
        return ours === theirs ? [] : { path, lines: changedLines(ours!, theirs!, context) };
      }),
    [starter, current, other, context],
  );
  const same = names ? "The two are the same." : "It is the same as what is in the editor.";
  if (files.length === 0) return <p className="muted">{same}</p>;
  return files.map(({ path, lines }) => (
    <figure key={path} className={styles.diff}>
      <figcaption>
        <code>{path}</code>
        <span data-mark="-">− only in {names?.[0] ?? "the editor"}</span>
        <span data-mark="+">+ only in {names?.[1] ?? "the other"}</span>
      </figcaption>
      <pre tabIndex={0}>
        {lines.length === 0 && <span data-mark="@">Only the last line end differs.</span>}
        {lines.map((line, index) => (
          <span key={index} data-mark={line[0]}>
            {line[0] === "@"
              ? line.slice(1)
              : `${line[0] === "-" ? "−" : line[0]} ${line.slice(1)}`}
          </span>
        ))}
      </pre>
    </figure>
  ));
}
