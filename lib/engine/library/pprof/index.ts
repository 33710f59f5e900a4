import { profile } from "go/internal";
import type * as Declared from "go/pprof";

const UNITS = {
  cpu: "steps",
  heap: "B",
  allocs: "B",
  goroutine: "tasks",
  block: "ns",
  mutex: "ns",
};

function toProfile(kind: keyof typeof UNITS, rows: Declared.Row[]): Declared.Profile {
  const unit = UNITS[kind];
  const total = rows.reduce((sum, { flat }) => sum + flat, 0);
  const column = (value: number): string =>
    `${`${value}`.padStart(10)} ${`${((100 * value) / (total || 1)).toFixed(1)}%`.padStart(6)}`;
  const top = (count = 10): string =>
    [
      `${kind}: ${total} ${unit} in all`,
      "      flat  flat%        cum   cum%",
      ...rows
        .slice(0, count)
        .map(({ name, flat, cumulative }) => `${column(flat)} ${column(cumulative)}  ${name}`),
    ].join("\n");
  return { unit, total, rows, top };
}

export const lookup: typeof Declared.lookup = (kind) => {
  if (!Object.hasOwn(UNITS, kind) || `${kind}` === "cpu")
    throw new Error(`pprof: unknown profile "${kind}"`);
  return toProfile(kind, profile(kind));
};

export const startCPUProfile: typeof Declared.startCPUProfile = () => {
  const before = new Map(profile("cpu").map((row) => [row.name, row]));
  return () => {
    const rows = profile("cpu").map(({ name, flat, cumulative }) => ({
      name,
      flat: flat - (before.get(name)?.flat ?? 0),
      cumulative: cumulative - (before.get(name)?.cumulative ?? 0),
    }));
    return toProfile(
      "cpu",
      rows.filter(({ cumulative }) => cumulative > 0).sort((a, b) => b.flat - a.flat),
    );
  };
};
