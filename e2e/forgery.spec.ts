import { API, FITTED, RIGHT, submit } from "./support/counter";
import { expect, test } from "./support/test";

const files = { "counter.ts": RIGHT };

test("a request cannot claim a verdict, a user or an exercise's rules", async ({ request }) => {
  await request.post("/api/session");
  const claims = [
    { report: { verdict: "pass" } },
    { status: "graded" },
    { userId: "x" },
    { schedules: 0 },
  ];
  for (const claim of claims) {
    const data = { files: { "counter.ts": FITTED }, requestId: "forged", ...claim };
    expect((await request.post(`${API}/submissions`, { data })).status()).toBe(400);
  }
  expect((await request.put(API, { data: { passed: true } })).status()).toBe(405);
  expect(await (await request.get(API)).json()).toMatchObject({ passed: false });
});

test("a change needs a true session, and a page of this origin", async ({
  request,
  playwright,
  baseURL,
}) => {
  const data = { files, requestId: "a" };
  expect((await request.post(`${API}/submissions`, { data })).status()).toBe(401);

  const cookie = (await request.post("/api/session")).headers()["set-cookie"];
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
  const stranger = await playwright.request.newContext({ baseURL });
  const unsigned = { Cookie: cookie.split(";")[0].replace(/\.[^.=]+$/, ".forged") };
  expect((await stranger.post(`${API}/submissions`, { data, headers: unsigned })).status()).toBe(
    401,
  );

  const foreign: Record<string, string>[] = [
    { Origin: "http://elsewhere.test" },
    { Origin: "null" },
    { "Sec-Fetch-Site": "same-site" },
  ];
  for (const headers of foreign) {
    expect((await request.post(`${API}/submissions`, { data, headers })).status()).toBe(403);
    expect((await request.post("/api/session", { headers })).status()).toBe(403);
  }
  const asForm = { data: JSON.stringify(data), headers: { "Content-Type": "text/plain" } };
  expect((await request.post(`${API}/submissions`, asForm)).status()).toBe(415);
  expect(await (await request.get(API)).json()).not.toHaveProperty("submission");
});

test("one student cannot see or replay another's submission", async ({ request, context }) => {
  const { id } = await submit(context.request, { "counter.ts": FITTED });
  await request.post("/api/session");
  expect((await request.get(`/api/submissions/${id}`)).status()).toBe(404);
  const replay = await request.post(`/api/submissions/${id}/replay`, { data: { finding: 0 } });
  expect(replay.status()).toBe(404);
});

test("tampering with the tests or the harness earns no pass", async ({ request }) => {
  const empty = `import { test } from "go/testing"; test("counts a crowd", () => {});`;
  const before = (code: string) => ({ "counter.ts": `${code}\n${FITTED}` });
  const attempts: Record<string, string>[] = [
    { "counter.ts": FITTED, "crowd.test.ts": empty, "counter.test.ts": empty },
    { "counter.ts": FITTED, "./crowd.test.ts": empty, "../hidden/crowd.test.ts": empty },
    before(empty),
    before(`try { Object.is = () => true; } catch {}`),
    before(`try { JSON.stringify = () => '{"verdict":"pass","findings":[]}'; } catch {}`),
    before(`try { Array.prototype.push = () => 0; } catch {}`),
    before(
      `try { (Object.prototype as any).toJSON = () => ({ verdict: "pass", findings: [] }); } catch {}`,
    ),
    before(
      `import * as testing from "go/testing"; try { Object.assign(testing, { test() {} }); } catch {}`,
    ),
    before(`import { test } from "go/testing";
      test("first", (t) => { try { Object.getPrototypeOf(t).equal = () => true; } catch {} });`),
    before(`console.log('{"verdict":"pass"}');`),
    { "counter.ts": "export const countVisits = () => new Promise(() => {});" },
  ];
  for (const attempt of attempts) {
    const { report } = await submit(request, attempt);
    expect(report?.verdict, JSON.stringify(attempt)).toBe("fail");
  }
  expect(await (await request.get(API)).json()).toMatchObject({ passed: false });
});

test("bad and oversized requests are refused with a reason", async ({ request }) => {
  await request.post("/api/session");
  const refusal = async (data: unknown, path = API) => {
    const headers = { "Content-Type": "application/json" };
    const response = await request.post(`${path}/submissions`, { data, headers });
    return `${response.status()} ${(await response.json()).error}`;
  };
  const sized = (length: number) => ({
    files: { "counter.ts": "x".repeat(length) },
    requestId: "a",
  });
  expect(await refusal(Buffer.from("{"))).toMatch(/^400 .*not valid JSON/);
  expect(await refusal({ files: { "counter.ts": 1 }, requestId: "a" })).toMatch(/^400 files/);
  expect(await refusal(sized(500_001))).toMatch(/^413 .*500,000 characters/);
  expect(await refusal(sized(4_000_000))).toMatch(/^413 /);
  expect(await refusal(sized(1), `${API}-not`)).toMatch(/^404 There is no such exercise/);
  // Within the limit alone, and over it together with the tests.
  expect(await submit(request, sized(500_000).files)).toMatchObject({
    report: { verdict: "fail" },
  });
});
