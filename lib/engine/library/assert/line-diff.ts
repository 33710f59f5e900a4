const MAX_EDITS = 60;
const MAX_ROWS = 60;
const CONTEXT = 2;

type Row = [mark: " " | "-" | "+", text: string];

/** The fewest removals and additions that turn `want` into `got`, if there are not too many. */
function shortestEdit(want: string[], got: string[]): Row[] | undefined {
  interface Path {
    wantAt: number;
    gotAt: number;
    /** Where the edit that this path ends with was made. */
    from?: Path;
    mark?: "-" | "+";
  }
  // For each diagonal, the path that gets furthest with the edits spent so far.
  let paths: Path[] = [{ wantAt: 0, gotAt: 0 }];
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    for (const path of paths) {
      while (path.wantAt < want.length && want[path.wantAt] === got[path.gotAt]) {
        path.wantAt++;
        path.gotAt++;
      }
      if (path.wantAt !== want.length || path.gotAt !== got.length) continue;
      const rows: Row[] = [];
      for (let step: Path | undefined = path; step; step = step.from) {
        const { from, mark } = step;
        const start = (from?.wantAt ?? 0) + (mark === "-" ? 1 : 0);
        for (let at = step.wantAt - 1; at >= start; at--) rows.push([" ", want[at]]);
        if (from && mark) rows.push([mark, mark === "-" ? want[from.wantAt] : got[from.gotAt]]);
      }
      return rows.reverse();
    }
    const before = paths;
    paths = Array.from({ length: edits + 2 }, (_, index): Path => {
      const adds =
        index === 0 || (index <= edits && before[index - 1].wantAt < before[index].wantAt);
      const from = before[adds ? index : index - 1];
      return adds
        ? { wantAt: from.wantAt, gotAt: from.gotAt + 1, from, mark: "+" }
        : { wantAt: from.wantAt + 1, gotAt: from.gotAt, from, mark: "-" };
    });
  }
  return undefined;
}

/** For texts that have little in common: how each goes on from the first line that differs. */
function fromFirstChange(want: string[], got: string[]): Row[] {
  let same = 0;
  while (same < want.length && want[same] === got[same]) same++;
  const rest = (mark: Row[0], lines: string[]): Row[] => {
    const rows = lines.slice(same, same + MAX_ROWS / 3).map((line): Row => [mark, line]);
    const left = lines.length - same - rows.length;
    return left > 0 ? [...rows, [mark, `… and ${left} more`]] : rows;
  };
  const shared = want.slice(0, same).map((line): Row => [" ", line]);
  return [...shared, ...rest("-", want), ...rest("+", got)];
}

/** The lines that differ, marked `-` for wanted and `+` for got, among their neighbours. */
export function lineDiff(got: string[], want: string[]): string[] {
  const rows = shortestEdit(want, got) ?? fromFirstChange(want, got);
  const near = new Set<number>();
  rows.forEach(([mark], at) => {
    if (mark !== " ") for (let by = -CONTEXT; by <= CONTEXT; by++) near.add(at + by);
  });
  if (near.size === 0) return [];
  const shown = rows.flatMap(([mark, text], at) => {
    if (near.has(at)) return [`${mark} ${text}`];
    return at === 0 || near.has(at - 1) ? ["  …"] : [];
  });
  return shown.length > MAX_ROWS ? [...shown.slice(0, MAX_ROWS), "  … and more"] : shown;
}
