import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { MIGRATIONS_DIR } from "../../scripts/database/diff-schema.js";
import { testFolder } from "../content/test-folder";
import { HostTrouble, type Runner } from "../engine/job";
import { createPool } from "../runner/node/pool";
import { MAX_PENDING } from "./study/submission-desk";
import { openWorkshop, type Workshop } from "./workshop";

vi.setConfig({ testTimeout: 120_000 });

const pool = createPool({ size: 1 });
afterAll(() => pool.close());

const files = { "greet.ts": "export const greet = (name: string) => `Hello, ${name}`;" };

function open(dataDir: string, runner: Runner) {
  const contentDir = join("e2e", "fixtures", "courses");
  return openWorkshop({
    contentDir,
    dataDir,
    migrationsDir: MIGRATIONS_DIR,
    runner: { ...pool, ...runner },
    concurrency: 1,
  });
}

async function newGuest({ guests }: Workshop, exercise = "basics/budgets/greet") {
  const [cookie] = await guests.admit(new Headers());
  const userId = await guests.identify(new Headers({ cookie: cookie.split(";")[0] }));
  return { userId: userId!, exercise };
}

async function settled({ submissions }: Workshop, userId: string, id: string) {
  for (;;) {
    const submission = await submissions.follow(userId, id);
    if (submission.status === "graded" || submission.status === "trouble") return submission;
  }
}

test("the host's trouble is no verdict, and the next start grades the submission", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const data = await testFolder();
  const troubled = await open(data, {
    run: () => Promise.reject(new HostTrouble("Out of memory.")),
  });
  const owner = await newGuest(troubled);
  const { id } = await troubled.submissions.submit(owner, { files, requestId: "a" });
  expect(await settled(troubled, owner.userId, id)).toEqual({ id, files, status: "trouble" });
  expect(logged).toHaveBeenCalledWith(expect.stringContaining(id), expect.any(HostTrouble));
  logged.mockRestore();
  await troubled.close();

  const well = await open(data, pool);
  expect(await settled(well, owner.userId, id)).toMatchObject({ report: { verdict: "pass" } });
  await well.close();
});

test("a student's line is limited, and a stop loses none of it", async () => {
  const data = await testFolder();
  const stalled = await open(data, {
    run: (_job, { signal } = {}) =>
      new Promise((_, reject) => {
        signal!.throwIfAborted();
        signal!.addEventListener("abort", reject);
      }),
  });
  const owner = await newGuest(stalled);
  const submit = (requestId: string) => stalled.submissions.submit(owner, { files, requestId });
  const ids = [];
  for (let count = 0; count < MAX_PENDING; count++) ids.push((await submit(`r${count}`)).id);
  await expect(submit("more")).rejects.toMatchObject({ status: 429 });
  expect(await submit("r2")).toMatchObject({ id: ids[2], status: "waiting", ahead: 2 });
  await stalled.close();

  const again = await open(data, pool);
  for (const id of ids) expect((await settled(again, owner.userId, id)).status).toBe("graded");
  await again.close();
});

test("asking for every hint gives one more, and asking again gives no more", async () => {
  const workshop = await open(await testFolder(), pool);
  const owner = await newGuest(workshop, "basics/counting/counter");
  expect(await workshop.exercises.showHints(owner, { shown: 99 })).toHaveLength(1);
  expect(await workshop.exercises.showHints(owner, { shown: 1 })).toHaveLength(1);
  await workshop.close();
});
