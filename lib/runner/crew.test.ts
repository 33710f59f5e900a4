// Workers that only pretend, so that thousands of orders of messages, recalls and deaths are tried.
import { expect, test } from "vitest";
import type { Job } from "../engine/job";
import { Random } from "../engine/random";
import type { Chosen } from "../engine/testing/listing";
import type { TestOutcome } from "../engine/testing/outcome";
import { missingFrom, type Outcomes, reachOf } from "../engine/testing/reach";
import { Crew } from "./crew";
import { performOn } from "./spread-job";
import { Interrupt, type Task } from "./task";
import type { StartThread } from "./worker-link";

/** A job's one file has a letter for each test, and `f` fails. */
const namesOf = (job: Job): string[] => [...job.files.tests].map((letter, at) => letter + at);

function outcomeOf(name: string): TestOutcome {
  return { family: [{ name }], findings: name[0] === "f" ? [{}] : [] } as TestOutcome;
}

function pretending(random: Random, deathRate: number, onBusy: (change: number) => void) {
  const pause = async (): Promise<void> => {
    for (let left = random.oneOf([1, 1, 2, 8]); left > 0; left--) await new Promise(setImmediate);
  };
  const start: StartThread = (onMessage, onFailure) => {
    let interruption = Interrupt.None;
    let delivered = Promise.resolve();
    const send = (message: unknown): void => {
      delivered = delivered.then(pause).then(() => onMessage(message));
    };

    async function lead(job: Job, known: Outcomes = []): Promise<unknown> {
      const names = namesOf(job);
      const outcomes = names.map((_, at) => known[at]);
      let news: object = { tests: names.map((name) => ({ name }) as Chosen), outcomes: [] };
      for (;;) {
        const exploring = missingFrom(outcomes, job).at(0);
        const isPaused = interruption === Interrupt.Pause && exploring !== undefined;
        send({ standing: { ...news, wallMs: 0, ...(!isPaused && { exploring }) } });
        if (isPaused) return undefined;
        if (exploring === undefined) break;
        await pause();
        outcomes[exploring] = outcomeOf(names[exploring]);
        news = { outcomes: [[exploring, outcomes[exploring]]] };
      }
      const reached = outcomes.slice(0, reachOf(outcomes, job));
      return { metrics: {}, tests: reached.map((outcome) => outcome!.family[0].name) };
    }

    async function perform({ job, test, sharing }: Task): Promise<void> {
      onBusy(job ? 1 : 0);
      await pause();
      let value: unknown;
      if (test) value = interruption === Interrupt.Drop ? undefined : outcomeOf(test.name);
      else if (job) value = await lead(job, sharing?.known);
      onBusy(job ? -1 : 0);
      if (test && random.next() < deathRate) onFailure("It died.");
      else send({ settled: { value } });
    }

    return {
      post(task: Task) {
        interruption = Interrupt.None;
        void perform(structuredClone(task));
      },
      interrupt: (interrupt) => Boolean((interruption = interrupt)),
      terminate: () => {},
    };
  };
  return { start, pause };
}

test.each([0, 0.2])("every job ends with its own tests, when %d of helpers die", async (rate) => {
  for (let seed = 1; seed <= 1000; seed++) {
    const random = new Random(seed);
    const size = 2 + random.below(3);
    const { start, pause } = pretending(random, rate, () => {});
    const crew = new Crew(start, size);
    crew.prepare(random.below(size + 1));
    const jobs: Promise<void>[] = [];
    for (let left = 1 + random.below(6); left > 0; left--) {
      const letters = Array.from({ length: random.below(9) }, () => random.oneOf([..."ppppf"]));
      const job = { files: { tests: letters.join("") }, failFast: random.next() < 0.5 };
      const reach = job.failFast ? letters.indexOf("f") + 1 : 0;
      const tests = namesOf(job).slice(0, reach || undefined);
      const report = performOn(crew, { job }, {}, { shareAfterMs: 0, startAfterMs: 0 });
      jobs.push(expect(report, `seed ${seed}`).resolves.toMatchObject({ tests }));
      for (let pauses = random.below(8); pauses > 0; pauses--) await pause();
    }
    await Promise.all(jobs);
    for (let tries = 0; tries < 100 && crew.spare < size; tries++) await pause();
    expect([crew.spare, crew.recalls.size, crew.seekers.size], `seed ${seed}`).toEqual([
      size,
      0,
      0,
    ]);
  }
});

test("a job is helped by as many workers as there are cores to spare, and no more", async () => {
  let [busy, most] = [0, 0];
  const { start } = pretending(new Random(1), 0, (by) => (most = Math.max(most, (busy += by))));
  const crew = new Crew(start, 6, 3);
  await Promise.all(crew.members.map((member) => member.request({})));
  await performOn(crew, { job: { files: { tests: "p".repeat(60) } } });
  expect(most).toBe(3);
});
