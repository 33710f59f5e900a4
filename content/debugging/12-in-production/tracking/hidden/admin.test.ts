import { Atomic } from "go/atomic";
import { background, type Context, withCancel } from "go/context";
import type { Handler } from "go/http";
import { newRequest, ResponseRecorder } from "go/httptest";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { newService } from "./service";

const KEY = "Bearer another-token";
const seen = async () => "seen";
const quick = { depot: seen, customs: seen, courier: seen };

async function silent(ctx: Context): Promise<string> {
  await ctx.done().recv();
  throw ctx.err();
}

async function get(
  handler: Handler,
  path: string,
  key?: string,
  context?: Context,
) {
  const request = newRequest("GET", path, { context });
  if (key !== undefined) request.header.set("Authorization", key);
  const answer = new ResponseRecorder();
  await handler(answer, request);
  return answer;
}

test("each kind of profile is served, and no other", async (t) => {
  const { site, admin } = newService(quick, "another-token");
  for (const kind of [
    "heap",
    "allocs",
    "goroutine",
    "block",
    "mutex",
  ]) {
    const path = `/debug/pprof/${kind}`;
    const { code, body } = await get(admin, path, KEY);
    if (code !== 200 || !body.startsWith(`${kind}:`)) {
      t.error(`${path} does not give the ${kind} profile.`);
    }
    t.equal(
      (await get(site, path, KEY)).code,
      404,
      `${path} on the site`,
    );
  }
  const unknown = await get(admin, "/debug/pprof/tea", KEY);
  t.equal(unknown.code, 404, "the status for an unknown kind");
});

test("without the token there is no profile", async (t) => {
  const cases: [token: string, key?: string][] = [
    ["another-token"],
    ["another-token", "Bearer wrong"],
    ["another-token", `${KEY}-2`],
    ["", "Bearer "],
    ["", "Bearer"],
    [""],
  ];
  for (const [token, key] of cases) {
    const { admin } = newService(quick, token);
    const { code, body } = await get(admin, "/debug/pprof/heap", key);
    const who = `With the token "${token}" and the header "${key ?? ""}"`;
    if (code !== 401) t.error(`${who}, the status is ${code}.`);
    else if (body.includes("flat%")) {
      t.error(`${who}, the refusal has the profile in it.`);
    }
  }
});

test("the admin port answers while the site is full", async (t) => {
  const asking = new Atomic(0);
  async function depot(ctx: Context) {
    asking.add(1);
    return await silent(ctx);
  }
  const service = newService({ ...quick, depot }, "another-token");
  const customers = new WaitGroup();
  for (let i = 0; i < 3; i++) {
    customers.go(() => get(service.site, "/parcels/a1"));
  }
  await sleep(50);
  t.equal(asking.load(), 2, "enquiries under way at once");
  const start = now();
  const health = await get(service.admin, "/healthz");
  t.equal(health.code, 200, "the status of /healthz, with no token");
  await get(service.admin, "/debug/pprof/goroutine", KEY);
  t.equal(since(start), 0, "ms that the admin port made us wait");
  await customers.wait();
});

test("each partner is given 200 ms", async (t) => {
  for (const name of ["depot", "customs", "courier"]) {
    const { site } = newService({ ...quick, [name]: silent }, "");
    const [ctx, hangUp] = withCancel(background());
    const timer = setTimeout(hangUp, 5000);
    const start = now();
    const { code } = await get(site, "/parcels/a1", undefined, ctx);
    clearTimeout(timer);
    hangUp();
    t.equal(since(start), 200, `ms spent on a silent ${name}`);
    t.equal(code, 504, `the status when the ${name} is silent`);
  }
});

test("three slowish partners still give an answer", async (t) => {
  async function slow(ctx: Context) {
    await sleep(150);
    if (ctx.err()) throw ctx.err();
    return "seen";
  }
  const { site } = newService(
    { depot: slow, customs: slow, courier: slow },
    "",
  );
  const { body } = await get(site, "/parcels/a1");
  t.equal(
    body,
    "depot: seen\ncustoms: seen\ncourier: seen",
    "the answer",
  );
});
