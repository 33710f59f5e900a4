import { randomUUID } from "node:crypto";
import { appendFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testPlace } from "../../store/test-places";
import { testPlatform } from "../test-platform";

const exercise = "basics/counting/counter";
const answer = (body: string) => `export async function countVisits(doors: number) { ${body} }`;

async function setUp() {
  const platform = await testPlatform(await testPlace("sqlite"));
  const { browse, authentication, submissions, settled, contentDir } = platform;
  const dir = join(contentDir, "01-basics/01-counting/counter");
  for (const name of ["by-arithmetic", "empty", "no-longer"])
    await mkdir(join(dir, "right", name), { recursive: true });
  await writeFile(join(dir, "right/by-arithmetic/counter.ts"), answer("return doors * 1;"));
  await writeFile(join(dir, "right/no-longer/counter.ts"), answer("return 0;"));
  async function newStudent() {
    const caller = await browse((visit) => authentication.admit(visit));
    const owner = { userId: caller.id, exercise };
    async function submit(code: string) {
      const body = { files: { "counter.ts": code }, requestId: randomUUID() };
      return (await settled(caller, (await submissions.submit(owner, body)).id)).id;
    }
    return { owner, submit };
  }
  return { ...platform, dir, newStudent };
}

test("a pass earns every design that can be read, and only one's own pass does", async () => {
  const { answers, newStudent } = await setUp();
  const [{ owner, submit }, other] = [await newStudent(), await newStudent()];
  const failed = await submit(answer("return 2;"));
  await expect(answers.view(owner)).rejects.toMatchObject({ status: 403 });
  await expect(answers.figures(owner)).rejects.toMatchObject({ status: 403 });

  const passed = await submit(answer("return doors;"));
  const long = `${answer("return doors;")} // ${"x".repeat(400)}`;
  await submit(long);
  const { own, designs } = await answers.view(owner);
  expect(own.files).toEqual([{ path: "counter.ts", lines: [[[long]]] }]);
  expect(designs.map(({ title }) => title)).toEqual(["The solution", "By arithmetic", "No longer"]);
  expect((await answers.view(owner, passed)).own.files[0].lines[0][0]).toEqual([
    "export",
    "keyword",
  ]);
  await expect(answers.view(owner, failed)).rejects.toMatchObject({ status: 403 });
  await expect(answers.view(other.owner, passed)).rejects.toMatchObject({ status: 403 });
});

test("figures are compared only where both passed the same tests", async () => {
  const { answers, library, dir, newStudent } = await setUp();
  const { owner, submit } = await newStudent();
  await submit(answer("return doors;"));
  expect(await answers.figures(owner)).toMatchObject({
    own: { tasksSpawned: 1 },
    design: { tasksSpawned: 6 },
  });
  expect(await answers.figures(owner, "right/by-arithmetic")).toMatchObject({
    design: { tasksSpawned: 1 },
  });
  expect(await answers.figures(owner, "right/no-longer")).toEqual({
    problem: expect.stringContaining("fails"),
  });
  await expect(answers.figures(owner, "hidden")).rejects.toMatchObject({ status: 404 });

  await appendFile(join(dir, "hidden/crowd.test.ts"), "// changed\n");
  library.forget();
  expect(await answers.figures(owner)).toEqual({ problem: expect.stringContaining("changed") });
});
