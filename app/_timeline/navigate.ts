import {
  firstWhere,
  type Item,
  itemsOf,
  type Layout,
  nearest,
  neverEnds,
  type Row,
  type Selection,
  startOf,
} from "./rows";

const PAGE_ROWS = 10;
const ROW_MOVES: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
};
const ITEM_MOVES: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

const ordered = new WeakMap<Row, Item[]>();

function clamped<Each>(all: Each[], index: number): Each {
  return all[Math.max(0, Math.min(index, all.length - 1))];
}

/** Where a key takes the selection, or nothing if it is not such a key. */
export function moved(
  rows: Row[],
  from: Selection | undefined,
  key: string,
): Selection | undefined {
  const [down, along] = [ROW_MOVES[key], ITEM_MOVES[key]];
  if ((down ?? along) === undefined || rows.length === 0) return undefined;
  const row = from ? clamped(rows, from.row.index + (down ?? 0)) : rows[0];
  if (!ordered.has(row)) ordered.set(row, itemsOf(row));
  const items = ordered.get(row)!;
  if (items.length === 0) {
    // Steps over a lane with nothing in it.
    const beyond = from && down && rows[row.index + Math.sign(down)];
    return beyond ? moved(rows, { row, item: from.item }, key) : from;
  }
  if (!from) return { row, item: key === "End" ? items.at(-1)! : items[0] };
  const { step } = startOf(from.item);
  if (along === undefined) {
    if (row === from.row) return from;
    const bars: Item[] = row.spans.length > 0 ? row.spans : items;
    return { row, item: nearest(bars, "step", step)! };
  }
  const index = items.indexOf(
    from.item,
    firstWhere(items, (item) => startOf(item).step >= step),
  );
  return { row, item: clamped(items, index + along) };
}

/** What went wrong: failures, the accesses of races, and the waits of a run that got stuck. */
export function troubles({ rows, timeline }: Layout): Selection[] {
  const found: Selection[] = [];
  for (const row of rows) {
    const marks = row.notable.filter(({ kind }) => kind !== "log");
    for (const item of marks) found.push({ row, item });
    const last = row.spans.at(-1);
    if (marks.length === 0 && last && !timeline.returned && neverEnds(last, row.lane, timeline)) {
      found.push({ row, item: last });
    }
  }
  const isWait = ({ item }: Selection): boolean => "state" in item;
  // Where something else ended the run, the waits were only interrupted.
  const marked = found.filter((each) => !isWait(each));
  return (marked.length > 0 ? marked : found).sort(
    (a, b) => startOf(a.item).step - startOf(b.item).step,
  );
}
