import { stringify } from "yaml";
import type { Exercise } from "../../content/exercise";
import type { Files } from "../../engine/job";

const field = (name: string, value: string): string =>
  stringify({ [name]: value }, { lineWidth: 0 });

export function courseSkeleton(title: string): Files {
  return { "course.yaml": `${field("title", title)}summary: Say what the course teaches.\n` };
}

export function lessonSkeleton(title: string): Files {
  const text = `---
${field("title", title)}summary: Say in one sentence what the reader will be able to do.
minutes: 10
---

Show the failure before you name the cure. This snippet runs in place, and claims a race.

\`\`\`ts run finding=race
import { WaitGroup } from "go/sync";

export async function main() {
  let visitors = 0;
  const doors = new WaitGroup();
  doors.go(() => void visitors++);
  doors.go(() => void visitors++);
  await doors.wait();
  console.log(visitors, "visitors");
}
\`\`\`

<Quiz id="fewest-visitors">

What is the lowest count that it can print?

- [x] 1

  > Both tasks can read 0 before either writes 1.

- [ ] 2

  > \`visitors++\` is a read and then a write, and a task can lose its turn between them.

</Quiz>
`;
  return { "lesson.mdx": text };
}

export interface ExerciseSkeleton {
  files: Files;
  /** For the lesson. */
  statement: string;
}

const counter = (body: string, fields = ""): string => `${
  fields && 'import { Mutex } from "go/sync";\n\n'
}export class Counter {
  #count = 0;
${fields}
  async add(): Promise<void> {
${body}
  }

  async total(): Promise<number> {
${
  fields
    ? "    await this.#mutex.lock();\n    const count = this.#count;\n    this.#mutex.unlock();\n    return count;"
    : "    return this.#count;"
}
  }
}
`;

const MUTEX = "  #mutex = new Mutex();\n";
const locked = (statement: string): string =>
  `    await this.#mutex.lock();\n    ${statement}\n    this.#mutex.unlock();`;

const COUNTERS = {
  racy: counter("    this.#count++;"),
  right: counter(locked("this.#count++;"), MUTEX),
  split: counter(
    `    const seen = await this.total();\n${locked("this.#count = seen + 1;")}`,
    MUTEX,
  ),
  stuck: counter("    await this.#mutex.lock();\n    this.#count++;", MUTEX),
};

const counterTest = (name: string, tasks: number): string => `import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { Counter } from "./counter";

test("${name}", async (t) => {
  const counter = new Counter();
  const doors = new WaitGroup();
  for (let door = 0; door < ${tasks}; door++) doors.go(() => counter.add());
  await doors.wait();
  t.equal(await counter.total(), ${tasks}, "the total");
});
`;

const PUZZLE = `import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const visitors = new Atomic(0);
  const doors = new WaitGroup();
  for (const door of ["east", "west"]) {
    doors.go(async () => {
      const seen = visitors.load();
      visitors.store(seen + 1);
    }, door);
  }
  await doors.wait();
  console.log("visitors:", visitors.load());
}
`;

export function exerciseSkeleton(title: string, kind: Exercise["kind"]): ExerciseSkeleton {
  const manifest = (rest: string): Files => ({
    "exercise.yaml": `${field("title", title)}kind: ${kind}\n${rest}`,
  });
  if (kind === "be-the-scheduler") {
    const goal = 'goal:\n  text: Make the program lose a visitor.\n  output: "visitors: 1"\n';
    return {
      statement: "Two visitors come in. Choose who runs, so that only one is counted.",
      files: {
        ...manifest(`${goal}hints:\n  - Let both doors load before either stores.\n`),
        "starter/main.ts": PUZZLE,
      },
    };
  }
  if (kind === "write-tests") {
    return {
      statement: "`Counter` is right. Write tests that would fail if it lost a count.",
      files: {
        ...manifest("hints:\n  - A count is lost only when two tasks add at once.\n"),
        "starter/counter.ts": COUNTERS.right,
        "starter/counter.test.ts": counterTest("one door", 1),
        "solution/counter.test.ts": counterTest("two doors at once", 2),
        "mutants/no-lock/counter.ts": COUNTERS.racy,
        "mutants/no-lock/mutant.yaml": "hint: What if two tasks add at the same time?\n",
      },
    };
  }
  return {
    statement: "Mend `Counter`, so that no count is lost however many tasks add to it at once.",
    files: {
      ...manifest("hints:\n  - What can happen between the read and the write of `count++`?\n"),
      "starter/counter.ts": COUNTERS.racy,
      "starter/counter.test.ts": counterTest("two doors at once", 2),
      "hidden/crowd.test.ts": counterTest("five doors at once", 5),
      "solution/counter.ts": COUNTERS.right,
      "wrong/lock-each-half/counter.ts": COUNTERS.split,
      "wrong/lock-each-half/expect.yaml": "finding: assertion\nmessage: the total\n",
      "wrong/never-unlocks/counter.ts": COUNTERS.stuck,
      "wrong/never-unlocks/expect.yaml": "finding: deadlock\n",
    },
  };
}
