// Grading runs tests and no benchmarks, so the tests hand your
// benchmark a fake `b`, which notes what happens while its timer runs.
// You need not read this file.
import { readMemStats } from "go/runtime";
import type { B, T } from "go/testing";
import { watchers } from "./readings";

/** What one row of the results would have measured. */
export interface Row {
  name: string;
  turns: number;
  bytesPerTurn: number;
  /** The batch that each timed sort was given. */
  sorts: number[][];
  /** Those made while the timer ran. */
  allocations: number;
  /** Whether a batch was refilled while the timer ran. */
  refilled: boolean;
}

/** How many of the batches last sorted are watched for a refill. */
const WATCHED = 4;

/** Acts as `promise` does, and says when something waits for it. */
function watch<V>(promise: Promise<V>, waited: () => void): Promise<V> {
  function wait(): Promise<V> {
    waited();
    return promise;
  }
  return {
    then: (fulfilled, rejected) => wait().then(fulfilled, rejected),
    catch: (rejected) => wait().catch(rejected),
    finally: (settled) => wait().finally(settled),
    [Symbol.toStringTag]: "Promise",
  };
}

/** Gives a row for each loop that `body` runs, of `turns` turns. */
export async function rehearse(
  t: T,
  body: (b: B) => unknown,
  turns: number,
): Promise<Row[]> {
  const rows: Row[] = [];

  async function measure(
    name: string,
    body: (b: B) => unknown,
  ): Promise<boolean> {
    const row: Row = {
      name,
      turns: 0,
      bytesPerTurn: 0,
      sorts: [],
      allocations: 0,
      refilled: false,
    };
    let running = false;
    let mallocs = 0;
    let spent: number[][] = [];
    let seen = "";
    const unawaited = new Set<string>();

    /** Books what has happened since the call before. */
    function settle(): void {
      const made = readMemStats().mallocs - mallocs;
      const held = spent.join();
      if (running) row.allocations += made;
      if (running && held !== seen) row.refilled = true;
      seen = held;
      mallocs = readMemStats().mallocs;
    }
    function setTimer(on: boolean): void {
      settle();
      running = on;
    }
    function reset(): void {
      settle();
      row.sorts.length = 0;
      row.allocations = 0;
      row.refilled = false;
    }
    function sorting(batch: number[]): void {
      settle();
      if (running) row.sorts.push([...batch]);
    }
    function sorted(batch: number[]): void {
      const others = spent.filter((other) => other !== batch);
      spent = [batch, ...others].slice(0, WATCHED);
      seen = spent.join();
      mallocs = readMemStats().mallocs;
    }

    await body({
      name,
      loop() {
        if (row.turns === 0) {
          rows.push(row);
          watchers.sorting = sorting;
          watchers.sorted = sorted;
          reset();
          setTimer(true);
        }
        const again = row.turns < turns;
        if (again) row.turns++;
        else setTimer(false);
        return again;
      },
      startTimer: () => setTimer(true),
      stopTimer: () => setTimer(false),
      resetTimer: reset,
      setBytes: (bytes) => void (row.bytesPerTurn = bytes),
      reportMetric() {},
      run(child, body) {
        unawaited.add(child);
        return watch(measure(`${name}/${child}`, body), () =>
          unawaited.delete(child),
        );
      },
      runParallel: () =>
        t.fatal("Measure one sort at a time, with b.loop()."),
      cleanup: (body) => t.cleanup(body),
      log: (...parts) => t.log(...parts),
      error: (...parts) => t.error(...parts),
      fatal: (...parts) => t.fatal(...parts),
      skip: (...parts) => t.fatal("Skipped:", ...parts),
      failNow: () => t.failNow(),
      failed: () => t.failed(),
      helper() {},
      equal: (got, want, message) => t.equal(got, want, message),
      golden: (file, got) => t.golden(file, got),
    });
    // The real `b` fails the benchmark for this too.
    for (const child of unawaited) {
      t.fatal(
        `Nothing waits for b.run("${child}"). Put await before it.`,
      );
    }
    return !t.failed();
  }

  await measure("sort", body);
  if (rows.length === 0) t.fatal("The benchmark never calls b.loop().");
  return rows;
}
