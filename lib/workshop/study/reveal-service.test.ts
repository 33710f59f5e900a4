import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { testFolder } from "../../content/test-folder";
import { restoreBackup } from "../../store/backup/restore-backup";
import { writeBackup } from "../../store/backup/write-backup";
import { mergeGuest } from "../../store/merge-guest";
import { DIALECTS, testPlace, testStore } from "../../store/test-places";
import { addAccount } from "../people/accounts";
import type { Caller } from "../people/caller";
import { type TestPlatform, testPlatform } from "../test-platform";

const exercise = "basics/counting/counter";
const WRONG = "export async function countVisits() { return 2; }";
const RIGHT = "export async function countVisits(doors: number) { return doors; }";

async function newStudent(platform: TestPlatform) {
  const { browse, authentication, exercises, submissions, settled } = platform;
  const caller = await browse((visit) => authentication.admit(visit));
  const owner = { userId: caller.id, exercise };
  async function submit(code: string) {
    const body = { files: { "counter.ts": code }, requestId: randomUUID() };
    await settled(caller, (await submissions.submit(owner, body)).id);
  }
  async function getStuck() {
    for (const shown of [1, 2]) await exercises.showHints(owner, { shown });
    for (let count = 0; count < 3; count++) await submit(WRONG);
  }
  return { caller, owner, submit, getStuck };
}

async function newAccount({ db }: TestPlatform, role: Caller["role"]): Promise<Caller> {
  const person = { name: role, email: `${role}@school.example`, role };
  return { ...person, id: await addAccount(db, { ...person, password: "long enough" }) };
}

describe.each(DIALECTS)("on %s", (dialect) => {
  test("the solution takes every hint, three failures and a choice, which is then kept", async () => {
    const place = await testPlace(dialect);
    const platform = await testPlatform(place);
    const { reveals, exercises, answers, ownData, db } = platform;
    const { caller, owner, submit } = await newStudent(platform);

    await expect(reveals.reveal(owner)).rejects.toThrow(/2 more hints and 3 more failed/);
    for (const shown of [1, 2]) await exercises.showHints(owner, { shown });
    for (let count = 0; count < 2; count++) await submit(WRONG);
    await expect(reveals.reveal(owner)).rejects.toThrow(/after 1 more failed submission\./);
    await submit(WRONG);
    await expect(exercises.solution(owner)).rejects.toMatchObject({ status: 403 });

    const { revealedAt } = await reveals.reveal(owner);
    expect(await reveals.reveal(owner)).toMatchObject({ revealedAt });
    expect(JSON.stringify(await exercises.solution(owner))).toContain("SECRET-IN-SOLUTION");
    await expect(answers.view(owner)).rejects.toMatchObject({ status: 403 });
    const elsewhere = { ...owner, exercise: "basics/budgets/greet" };
    await expect(exercises.solution(elsewhere)).rejects.toMatchObject({ status: 403 });

    const account = await newAccount(platform, "student");
    await mergeGuest(db, caller.id, account.id);
    expect(await exercises.view(exercise, account.id)).toMatchObject({ revealedAt, passed: false });
    const kept = [{ exercise, createdAt: new Date(revealedAt!) }];
    expect(await ownData.export(account)).toMatchObject({ reveals: kept });

    const [file, restored] = [join(await testFolder(), "backup"), await testStore(dialect)];
    await writeBackup(await testStore(place), file);
    await restoreBackup(restored, file);
    expect(await restored.db.reveal.findMany()).toMatchObject(kept);

    await ownData.delete(account, { confirm: "delete" });
    expect(await db.reveal.count()).toBe(0);
  });
});

test("a workshop turns it off, until an admin turns it on, and the instructor sees its use", async () => {
  const platform = await testPlatform(await testPlace("sqlite"));
  const { reveals, workshops, exercises, db } = platform;
  const { owner, getStuck } = await newStudent(platform);
  const [admin, instructor] = [
    await newAccount(platform, "admin"),
    await newAccount(platform, "instructor"),
  ];
  await getStuck();
  expect(await reveals.policy(admin)).toEqual({ rule: "auto", isOn: true });
  await reveals.setPolicy(admin, { rule: "off" });
  await expect(reveals.reveal(owner)).rejects.toThrow(/before a pass/);
  await reveals.setPolicy(admin, { rule: "auto" });

  const { id } = await workshops.create(instructor, { title: "Morning" });
  await db.seat.create({ data: { workshopId: id, userId: owner.userId, name: "Aisle" } });
  await expect(reveals.reveal(owner)).rejects.toThrow(/before a pass/);
  await expect(reveals.setPolicy(instructor, { rule: "on" })).rejects.toMatchObject({
    status: 403,
  });
  await expect(reveals.setPolicy(admin, { rule: true })).rejects.toMatchObject({ status: 400 });

  await reveals.setPolicy(admin, { rule: "on" });
  const { revealedAt } = await reveals.reveal(owner);
  const { students } = await workshops.dashboard(instructor, id);
  expect(students[0].work[exercise]).toMatchObject({ revealedAt, failed: 3 });

  // What has been seen is not taken back.
  await reveals.setPolicy(admin, { rule: "off" });
  expect(await exercises.solution(owner)).toHaveLength(1);
});

test("after a pass, nothing is recorded", async () => {
  const platform = await testPlatform(await testPlace("sqlite"));
  const { owner, submit, getStuck } = await newStudent(platform);
  await getStuck();
  await submit(RIGHT);
  expect((await platform.reveals.reveal(owner)).revealedAt).toBeUndefined();
  expect(await platform.db.reveal.count()).toBe(0);
});
