import { expect, test } from "vitest";
import { loadExercise } from "./load-exercise";
import { testFolder } from "./test-folder";

async function load(changes: Record<string, string> = {}) {
  return loadExercise(
    await testFolder({ "exercise.yaml": "title: Pool", "starter/pool.ts": "a", ...changes }),
  );
}

test("only a title and a starter are required", async () => {
  expect(await load({ "exercise.yaml": "title: Pool\nhints:\n" })).toMatchObject({
    title: "Pool",
    kind: "code",
    schedules: 200,
    earlyTimers: false,
    hints: [],
    starter: { "pool.ts": "a" },
  });
});

test("the hash follows what bears on a verdict, and nothing else", async () => {
  const hash = async (changes = {}) => (await load(changes)).contentHash;
  const original = await hash();
  expect(await hash({ "exercise.yaml": "title: New\nhints: [a]", "solution/pool.ts": "b" })).toBe(
    original,
  );
  expect(await hash({ "starter/pool.ts": "b" })).not.toBe(original);
  expect(await hash({ "hidden/a.test.ts": "" })).not.toBe(original);
  expect(await hash({ "exercise.yaml": "title: Pool\nbudgets: {steps: 9}" })).not.toBe(original);
});

test.each([
  ["", /yaml:1: "title" is missing/],
  ["titel: Pool", /yaml:1: "titel" is not a known field\. Use one of: title, kind/],
  ["title: Pool\nbudgets:\n  steps: 1\n  memory: 2", /yaml:4: "memory" is not .* peakBytes/],
  ["title: Pool\nschedules: many", /yaml:2: "schedules" cannot be "many".* Write digits alone/],
  ["title: Pool\nhints:\n  - Think: why?", /yaml:3: "hints.0" .* Put quotes around the text/],
  ["title: Pool: the sequel", /yaml:1: .* put quotes around text that holds a colon/],
  ["title: Pool\nreadonly: [poll.ts]", /names poll\.ts, but starter\/ has only: pool\.ts/],
  ["just words", /must be a list of fields/],
])("%j is refused with its cause and fix", async (yaml, message) => {
  await expect(load({ "exercise.yaml": yaml })).rejects.toThrow(message);
});
