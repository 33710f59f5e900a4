import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { formatCount } from "@/lib/engine/format";
import { classes } from "./classes";
import { IconButton } from "./icon-button";
import styles from "./data-table.module.css";

const PAGE_ROWS = 50;

export interface Column<Row> {
  title: string;
  hint?: string;
  /** Set to the right, and sorted greatest first. */
  numeric?: boolean;
  /** Names its row to a screen reader. */
  heading?: boolean;
  /** Takes the room that the others leave. */
  wide?: boolean;
  cell: (row: Row) => ReactNode;
  sortBy?: (row: Row) => number | string;
}

interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  /** The title of the column that `rows` come sorted by. */
  sortedBy?: string;
  empty: string;
}

/** A sortable table that shows a page at a time, so that any number of rows stays quick. */
export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows, sortedBy, empty } = props;
  const [order, setOrder] = useState<{ title: string; reversed: boolean }>();
  const [turned, setTurned] = useState({ rows, page: 0 });
  const { title: sortTitle, reversed } = order ?? { title: sortedBy, reversed: false };
  const sorted = useMemo(() => {
    const column = columns.find(({ title }) => title === order?.title);
    return column && order ? sortRows(rows, column, order.reversed) : rows;
  }, [rows, columns, order]);
  if (rows.length === 0) return <p className={styles.empty}>{empty}</p>;

  const page = turned.rows === rows ? turned.page : 0;
  const first = page * PAGE_ROWS;
  const last = Math.min(first + PAGE_ROWS, rows.length);

  function heading({ title, hint, numeric, wide, sortBy }: Column<Row>): ReactNode {
    const active = title === sortTitle;
    const descending = Boolean(numeric) !== reversed;
    function sort(): void {
      setOrder({ title, reversed: active && !reversed });
      setTurned({ rows, page: 0 });
    }
    return (
      <th
        key={title}
        scope="col"
        title={hint}
        className={classes(numeric && styles.number, wide && styles.wide)}
        aria-sort={active ? (descending ? "descending" : "ascending") : undefined}
      >
        {sortBy ? (
          <button type="button" onClick={sort}>
            {title}
            {active && (descending ? <ArrowDown /> : <ArrowUp />)}
          </button>
        ) : (
          title
        )}
      </th>
    );
  }

  return (
    <div className={styles.frame}>
      <div key={page} role="group" aria-label={label} tabIndex={0} className={styles.scroller}>
        <table aria-label={label} className={styles.table}>
          <thead>
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody>
            {sorted.slice(first, last).map((row, index) => (
              <tr key={index}>
                {columns.map(({ title, numeric, heading, wide, cell }) => {
                  const Cell = heading ? "th" : "td";
                  return (
                    <Cell
                      key={title}
                      scope={heading ? "row" : undefined}
                      className={classes(numeric && styles.number, wide && styles.wide)}
                    >
                      {cell(row)}
                    </Cell>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > PAGE_ROWS && (
        <div className={styles.pager}>
          <span role="status">
            {formatCount(first + 1)} to {formatCount(last)} of {formatCount(rows.length)}
          </span>
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            inactive={page === 0}
            onClick={() => setTurned({ rows, page: page - 1 })}
          />
          <IconButton
            icon={ChevronRight}
            label="Next page"
            inactive={last === rows.length}
            onClick={() => setTurned({ rows, page: page + 1 })}
          />
        </div>
      )}
    </div>
  );
}

function sortRows<Row>(rows: Row[], { sortBy, numeric }: Column<Row>, reversed: boolean): Row[] {
  if (!sortBy) return rows;
  const sign = Boolean(numeric) !== reversed ? -1 : 1;
  const words = new Intl.Collator("en", { numeric: true });
  return rows.toSorted((first, second) => {
    const [a, b] = [sortBy(first), sortBy(second)];
    return sign * (typeof a === "string" ? words.compare(a, String(b)) : a - Number(b));
  });
}
