import type { FindingKind } from "@/lib/engine/report";
import { ENTRY, FIRST_PROGRAM, type Program } from "./program";

export interface Example {
  title: string;
  detail: string;
  program: Program;
  /** The bug that it is there to show. Without one, it passes. */
  finding?: FindingKind;
}

function main(code: string): Program {
  return { entry: ENTRY, files: { [ENTRY]: code } };
}

const WORKER_POOL = `import { chan, go } from "go";
import { WaitGroup } from "go/sync";
import { now, since, sleep } from "go/time";

// Three workers share six jobs. Press Timeline to see them overlap.
export async function main() {
  const start = now();
  const jobs = chan<number>();
  const squares = chan<number>();
  const workers = new WaitGroup();

  for (let i = 0; i < 3; i++) {
    workers.go(async () => {
      for await (const job of jobs) {
        await sleep(100);
        await squares.send(job * job);
      }
    });
  }
  go(async () => {
    for (let job = 1; job <= 6; job++) await jobs.send(job);
    jobs.close();
    await workers.wait();
    squares.close();
  });

  let sum = 0;
  for await (const square of squares) sum += square;
  console.log(sum, "after", since(start), "ms"); // prints 91 after 200 ms
}
`;

const CANCELLING = `import { chan, go, select } from "go";
import { background, withTimeout } from "go/context";
import { after } from "go/time";

// The task works until its context runs out. Give it more time, or less.
export async function main() {
  const [ctx, cancel] = withTimeout(background(), 350);
  const pages = chan<number>();

  go(async () => {
    let fetched = 0;
    for (;;) {
      const next = await select({ page: after(100), stop: ctx.done() });
      if (next.case === "stop") break;
      fetched++;
    }
    await pages.send(fetched);
  });

  console.log(await pages.recv(), "pages"); // prints 3 pages
  cancel();
}
`;

const DEADLOCK = `import { Mutex, WaitGroup } from "go/sync";

// Each task takes two locks, and most schedules get away with it.
// Run it, then have both tasks take the locks in the same order.
export async function main() {
  const pen = new Mutex();
  const paper = new Mutex();
  const writers = new WaitGroup();

  async function write(first: Mutex, second: Mutex) {
    await first.lock();
    await second.lock();
    second.unlock();
    first.unlock();
  }

  writers.go(() => write(pen, paper));
  writers.go(() => write(paper, pen));
  await writers.wait();
}
`;

const LEAK = `import { chan, go, select } from "go";
import { after, sleep } from "go/time";

// After the timeout, nobody is left to take the reply.
// Run it, then give the channel room for one value: chan<string>(1).
export async function main() {
  const reply = chan<string>();
  go(async () => {
    await sleep(300);
    await reply.send("sunny");
  });

  const first = await select({ reply, timeout: after(100) });
  console.log(first.case === "reply" ? first.value : "no forecast");
}
`;

const SLUG = `export function slug(title: string): string {
  const words = title.toLowerCase().match(/[a-z0-9]+/g);
  return words ? words.join("-") : "untitled";
}
`;

const SLUG_TESTS = `import { benchmark, test } from "go/testing";
import { slug } from "./slug";

// Tick Coverage to find the case that is missing, or press Benchmark.
test("slug", async (t) => {
  const rows = [
    { name: "one word", title: "Tasks", want: "tasks" },
    { name: "punctuation", title: "Wait, what?", want: "wait-what" },
  ];
  for (const { name, title, want } of rows) {
    await t.run(name, (t) => t.equal(slug(title), want));
  }
});

benchmark("a long title", (b) => {
  while (b.loop()) slug("Do not communicate by sharing memory");
});
`;

const FUZZING = `import { fuzz } from "go/testing";

const pack = (words: string[]) => words.join(",");
const unpack = (line: string) => line.split(",");

// Run tries only the seed, which passes. Press Fuzz to look for more.
fuzz("round trip", { types: ["string"], seeds: [["tea"]] }, (t, word) => {
  t.equal(unpack(pack([word, "milk"])), [word, "milk"]);
});
`;

/** A test runs each, and holds it to its `finding` and to what its comments say that it prints. */
export const EXAMPLES: Example[] = [
  {
    title: "A data race",
    detail: "Two tasks share a counter",
    program: FIRST_PROGRAM,
    finding: "race",
  },
  {
    title: "A deadlock",
    detail: "Two locks, taken in two orders",
    program: main(DEADLOCK),
    finding: "deadlock",
  },
  {
    title: "A leaked task",
    detail: "A timeout leaves a sender waiting",
    program: main(LEAK),
    finding: "leak",
  },
  { title: "A worker pool", detail: "Channels in, channels out", program: main(WORKER_POOL) },
  { title: "Cancelling", detail: "A context stops a task on time", program: main(CANCELLING) },
  {
    title: "A table of tests",
    detail: "Subtests, coverage and a benchmark",
    program: { files: { "slug.test.ts": SLUG_TESTS, "slug.ts": SLUG } },
  },
  {
    title: "Fuzzing",
    detail: "Find the input that nobody thought of",
    program: { files: { "words.test.ts": FUZZING } },
  },
];
