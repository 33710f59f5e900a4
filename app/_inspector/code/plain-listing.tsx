import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { classes } from "../../_ui/classes";
import { Tokens } from "../../_ui/code-view";
import { highlightTypeScript } from "../../_ui/highlight-typescript";
import { dotOf, type ListingProps, toneOf } from "./listing-props";
import styles from "./listing.module.css";

/** The code as text: the listing until Monaco has loaded, or for good by choice. */
export function PlainListing(props: ListingProps): ReactNode {
  const { files, file, notes, showing, gutter, onCursor } = props;
  const list = useRef<HTMLOListElement>(null);
  const [visited, setVisited] = useState<number>();
  const lines = useMemo(() => highlightTypeScript(files[file]!), [files, file]);
  // The gutter is one stop for the Tab key. The arrow keys move within it.
  const stop = Math.min(visited ?? showing?.line ?? 1, lines.length);

  useEffect(() => {
    const box = list.current!.parentElement!;
    const row = showing && (list.current!.children[showing.line - 1] as HTMLElement | undefined);
    if (!row) return;
    const reveal = (): void => {
      const top = row.offsetTop - box.scrollTop;
      if (top < 0 || top > box.clientHeight - 2 * row.offsetHeight) {
        box.scrollTop = row.offsetTop - box.clientHeight / 2;
      }
    };
    reveal();
    if (showing.focus) (row.querySelector("button") ?? row).focus({ preventScroll: true });
    // A pane that changes size would lose the line.
    const resizing = new ResizeObserver(reveal);
    resizing.observe(box);
    return () => resizing.disconnect();
  }, [showing]);

  function move(event: KeyboardEvent, line: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    list.current!.children[line - 1 + step]?.querySelector("button")?.focus();
  }

  function visit(line: number): void {
    setVisited(line);
    onCursor(line);
  }

  return (
    <div
      role="group"
      aria-label={`${file}, read-only`}
      tabIndex={0}
      className={classes(styles.plain, gutter && styles.breakable)}
    >
      <ol ref={list}>
        {lines.map((tokens, index) => {
          const line = index + 1;
          const here = notes.filter((note) => note.line === line);
          const breakpoint = gutter?.breakpoints.find((each) => each.line === line);
          const shown = showing?.line === line && !showing.quiet;
          return (
            <li
              key={line}
              tabIndex={-1}
              className={classes(
                here[0] && classes(styles.tint, toneOf(here[0])),
                shown && styles.shown,
              )}
            >
              {gutter ? (
                <button
                  type="button"
                  className={styles.number}
                  aria-label={`Breakpoint on line ${line}`}
                  aria-pressed={!!breakpoint}
                  tabIndex={line === stop ? 0 : -1}
                  onClick={({ shiftKey }) =>
                    shiftKey ? gutter.onEditCondition(line) : gutter.onToggle(line)
                  }
                  onFocus={() => visit(line)}
                  onKeyDown={(event) => move(event, line)}
                >
                  {breakpoint && <span className={dotOf(breakpoint)} />}
                  {line}
                </button>
              ) : (
                <span className={styles.number}>{line}</span>
              )}
              <span className={classes(styles.margin, here[0] && styles.edge)} />
              <span className={styles.text}>
                <code>
                  <Tokens tokens={tokens} />
                </code>
                {here
                  .filter(({ label }) => label)
                  .map((note, at) => (
                    <span key={at} className={classes(styles.label, toneOf(note))}>
                      {note.label}
                    </span>
                  ))}
              </span>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
