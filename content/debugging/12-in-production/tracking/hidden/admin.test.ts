// The rules, and the tests of each:
// - five kinds of profile, and 404 for any other: "each kind", "up to date"
// - 401 and no profile without the exact header: "without the token"
// - `/healthz` is open, and `admin` never waits: "a full site"
// - nothing under `/debug/` on the site: "the site has no"
// - two enquiries at a time: "a full site", "a long queue"
// - 200 ms for each partner, then 504: "each partner", "a full site",
//   "a long queue"
// "every character" tries near misses of a long token, and unknown kinds.
import { chan, select } from "go";
import { background, type Context, withTimeout } from "go/context";
import type { Handler } from "go/http";
import { newRequest, ResponseRecorder } from "go/httptest";
import { lookup } from "go/pprof";
import { count, delay, maybe, oneOf, Tally } from "go/scenario";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, sleep, Timer } from "go/time";
import type { Partner } from "./partners";
import { newService } from "./service";

const TOKEN = "another-token";
const KEY = `Bearer ${TOKEN}`;
const KINDS = [
  "heap",
  "allocs",
  "goroutine",
  "block",
  "mutex",
] as const;
const NAMES = ["depot", "customs", "courier"] as const;
const seen = async () => "seen";
const quick = { depot: seen, customs: seen, courier: seen };

/** Takes this long, or throws as soon as it is cancelled. */
async function wait(ctx: Context, ms: number) {
  const timer = new Timer(ms);
  await select({ over: timer.c, cancelled: ctx.done() });
  timer.stop();
  if (ctx.err()) throw ctx.err();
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
  const { admin } = newService(quick, TOKEN);
  for (const kind of KINDS) {
    const path = `/debug/pprof/${kind}`;
    const { code, body } = await get(admin, path, KEY);
    const isTable = (text: string) => text.includes("flat%");
    if (
      code !== 200 ||
      !body.startsWith(`${kind}:`) ||
      isTable(body) !== isTable(lookup(kind).top())
    ) {
      t.error(`${path} does not give the ${kind} profile.`);
    }
  }
  for (const kind of [
    "tea",
    "cpu",
    "Heap",
    "heaps",
    "he",
    "constructor",
    "__proto__",
    "heap/more",
  ]) {
    const { code } = await get(admin, `/debug/pprof/${kind}`, KEY);
    t.equal(code, 404, `the status for the kind "${kind}"`);
  }
});

test("the site has no diagnostics, with the token or without", async (t) => {
  const { site } = newService(quick, TOKEN);
  for (const page of [
    "",
    "stacks",
    "pprof/",
    ...KINDS.map((kind) => `pprof/${kind}`),
  ]) {
    for (const key of [KEY, undefined]) {
      const { code } = await get(site, `/debug/${page}`, key);
      if (code !== 404)
        t.fatal(`/debug/${page} on the site gives ${code}.`);
    }
  }
});

test("without the token there is no profile", async (t) => {
  const token = oneOf("", [TOKEN, ""]);
  const { admin } = newService(quick, token);
  // Neither a visitor who was let in nor another service opens the door.
  await get(admin, "/debug/pprof/mutex", `Bearer ${token}`);
  newService(quick, "wrong");
  async function refused(kind: string, key?: string) {
    const { code, body } = await get(
      admin,
      `/debug/pprof/${kind}`,
      key,
    );
    const who = `For ${kind}, with the token "${token}" and the header "${key ?? ""}"`;
    if (code !== 401) t.fatal(`${who}, the status is ${code}.`);
    if (body.includes("flat%") || body.includes(`${kind}:`)) {
      t.fatal(`${who}, the refusal has the profile in it.`);
    }
  }
  for (const kind of KINDS) await refused(kind);
  for (const key of [
    "",
    "Bearer",
    "Bearer ",
    "Bearer wrong",
    "Bearer undefined",
    TOKEN,
    `${KEY}-2`,
    `${KEY} 2`,
    `Not ${KEY}`,
    KEY.slice(0, -1),
    `${KEY.slice(0, -1)}x`,
    `bearer ${TOKEN}`,
    `Bearer ${TOKEN.toUpperCase()}`,
    `Bearer  ${TOKEN}`,
    `Bearer${TOKEN}`,
    `Digest ${TOKEN}`,
    `Bearer x${TOKEN}`,
    `Bearer\t${TOKEN}`,
  ]) {
    await refused("heap", key);
  }
  await refused(`heap?token=${TOKEN}`);
  if (token !== "") {
    const { code } = await get(admin, "/debug/pprof/mutex", KEY);
    t.equal(
      code,
      200,
      "the status with the token, after many refusals",
    );
  }
  const health = await get(admin, "/healthz");
  t.equal(health.code, 200, "the status of /healthz, with no token");
});

test("each partner is given 200 ms of its own", async (t) => {
  const slow = oneOf("the slowest is", NAMES);
  const ms = delay("it takes", [5001, 199, 201]);
  const asked = new Tally<string>();
  const partner =
    (name: string) => async (ctx: Context, id: string) => {
      asked.add(name);
      await wait(ctx, name === slow ? ms : 199);
      return `${id} seen by ${name}`;
    };
  const { site } = newService(
    {
      depot: partner("depot"),
      customs: partner("customs"),
      courier: partner("courier"),
    },
    "",
  );
  const { code, body } = await get(site, "/parcels/a1");
  if (ms > 200) {
    t.equal(code, 504, `the status when the ${slow} is too slow`);
    t.equal(
      now() - asked.times(slow)[0],
      200,
      `ms spent on the ${slow}`,
    );
  } else {
    t.equal(code, 200, "the status when all answer in time");
    const want = NAMES.map((name) => `${name}: a1 seen by ${name}`);
    t.equal(body, want.join("\n"), "the answer");
  }
});

test("a full site makes two enquiries, and admin answers", async (t) => {
  const slow = oneOf("the slow partner is", NAMES);
  const ms = delay("it takes", [151, 5001]);
  const hangsUp = maybe("a customer hangs up in the queue");
  const [began, ended] = [new Tally(), new Tally()];
  async function partner(ctx: Context) {
    began.add();
    try {
      await wait(ctx, ms);
      return "seen";
    } finally {
      ended.add();
    }
  }
  const { site, admin } = newService(
    { ...quick, [slow]: partner },
    TOKEN,
  );
  const customers = new WaitGroup();
  const arrive = (id: string) =>
    customers.go(async () => {
      const { code } = await get(site, `/parcels/${id}`);
      t.equal(code, ms > 200 ? 504 : 200, "a customer's status");
    }, "customer");
  const underWay = () => began.count() - ended.count();

  arrive("a1");
  arrive("b2");
  await sleep(1);
  if (hangsUp) {
    customers.go(async () => {
      const [ctx, cancel] = withTimeout(background(), 10);
      // Nobody is left to hear how this one ends.
      await get(site, "/parcels/gone", undefined, ctx).catch(() => {});
      cancel();
    }, "impatient customer");
  }
  arrive("c3");
  arrive("d4");
  await sleep(49);
  t.equal(underWay(), 2, "enquiries under way at once");
  const health = await get(admin, "/healthz");
  t.equal(health.code, 200, "the status of /healthz, with no token");
  const profile = await get(admin, "/debug/pprof/mutex", KEY);
  t.equal(profile.code, 200, "the status of a profile");
  if (!t.equal(now() - 50, 0, "ms that the admin port made us wait")) {
    return customers.wait();
  }
  await sleep(200);
  t.equal(underWay(), 2, "enquiries under way after the first two");
  await customers.wait();
  const ends = ended.times();
  if (began.times().some((at, n) => at < ends[n - 2])) {
    t.error("Three enquiries were under way at once.");
  }
});

test("a profile is up to date, and any token opens it", async (t) => {
  const token = oneOf("the token is", [
    "A.b+c d=",
    "0",
    "Bearer",
    "a,b%20c",
  ]);
  const started = count("new task(s)", { min: 1, max: 4 });
  const { admin } = newService(quick, token);
  const page = () =>
    get(admin, "/debug/pprof/goroutine", `Bearer ${token}`);
  const [leave, parked] = [chan<void>(), new WaitGroup()];
  const bodies: string[] = [];
  for (let time = 0; time < 2; time++) {
    const { code, body } = await page();
    t.equal(code, 200, `the status with the token "${token}"`);
    bodies.push(body);
    for (let n = 0; time === 0 && n < started; n++)
      parked.go(() => leave.recv());
    await sleep(1);
  }
  leave.close();
  await parked.wait();
  if (bodies[0] === bodies[1]) {
    t.error(
      "A task was started, and the goroutine page did not change.",
    );
  }
});

test(
  "after any trouble, a long queue is served in full",
  async (t) => {
    const [began, ended] = [new Tally<string>(), new Tally<string>()];
    const partner =
      (name: string): Partner =>
      (ctx, id) => {
        if (id === "lost") return wait(ctx, 5001).then(seen);
        if (id === "unknown") throw new Error("no such parcel");
        began.add(name);
        // Customs has nothing to say, which is an answer too.
        return wait(ctx, 199)
          .then(() => (name === "customs" ? "" : id))
          .finally(() => ended.add(name));
      };
    const { site } = newService(
      {
        depot: partner("depot"),
        customs: partner("customs"),
        courier: partner("courier"),
      },
      TOKEN,
    );
    // Partners are silent, then refuse, and then customers hang up.
    for (const [id, patience] of [
      ["lost", 9000],
      ["unknown", 9000],
      ["lost", 10],
    ] as const) {
      for (let n = 0; n < 6; n++) {
        const [ctx, cancel] = withTimeout(background(), patience);
        const answer = await get(
          site,
          `/parcels/${id}`,
          undefined,
          ctx,
        ).catch(() => undefined);
        if (!ctx.err())
          t.equal(
            answer?.code,
            504,
            "the status when a partner gives no answer",
          );
        cancel();
        // An enquiry may be seen out after its customer has gone.
        await sleep(201);
      }
    }

    // Enough that the last waits for over a minute.
    const [start, all] = [now(), new WaitGroup()];
    for (let n = 0; n < 210; n++) {
      all.go(async () => {
        const { code, body } = await get(site, `/parcels/p${n}`);
        if (t.failed()) return;
        if (code !== 200) {
          t.error(
            `A customer got ${code} after ${now() - start} ms, though no partner took 200 ms.`,
          );
        } else
          t.equal(
            body,
            `depot: p${n}\ncustoms: \ncourier: p${n}`,
            "the answer",
          );
      }, "customer");
    }
    await all.wait();
    if (t.failed()) return;
    for (const name of NAMES) {
      const [starts, ends] = [began.times(name), ended.times(name)];
      if (starts.some((at, n) => at < ends[n - 2])) {
        t.fatal("Three enquiries were under way at once.");
      }
      if (starts[1] >= ends[0])
        t.fatal(
          "Only one enquiry was under way, with customers waiting.",
        );
    }
  },
  { schedules: 1 },
);

test(
  "every character of the token counts, for every kind",
  async (t) => {
    const token = "0123456789abcdefghijklmnopqrstuvwxyz".repeat(2);
    const { site, admin } = newService(quick, token);
    const near = [
      [...token].reverse().join(""),
      token + token,
      `${token}, Bearer ${token}`,
    ];
    for (const at of [0, 1, 9, 16, 33, 64, 70]) {
      near.push(`${token.slice(0, at)}!${token.slice(at + 1)}`);
    }
    for (const [n, guess] of near.entries()) {
      const path = `/debug/pprof/${KINDS[n % 5]}`;
      const { code } = await get(admin, path, `Bearer ${guess}`);
      if (code !== 401)
        t.fatal(
          `With a token that is nearly right, ${path} gives ${code}.`,
        );
    }
    for (const kind of ["tea", "cpu"]) {
      const { code } = await get(admin, `/debug/pprof/${kind}`);
      t.equal(
        code,
        401,
        `the status for the unknown kind "${kind}", with no token`,
      );
    }
    const { code } = await get(
      admin,
      "/debug/pprof/mutex",
      `Bearer ${token}`,
    );
    t.equal(code, 200, "the status with a long token");
    t.equal(now(), 0, "ms that the admin port made us wait");

    for (const [method, page] of [
      ["POST", "stacks"],
      ["HEAD", "pprof/heap"],
      ["GET", "vars"],
      ["GET", "stacks?all=1"],
      ["GET", "a/b/c"],
    ]) {
      const answer = new ResponseRecorder();
      await site(answer, newRequest(method, `/debug/${page}`));
      t.equal(
        answer.code,
        404,
        `the status of ${method} /debug/${page} on the site`,
      );
    }
    for (const kind of KINDS) {
      const { code } = await get(
        newService(quick, "").admin,
        `/debug/pprof/${kind}`,
        "Bearer ",
      );
      t.equal(
        code,
        401,
        `the status for ${kind} when the token is empty`,
      );
    }
  },
  { schedules: 2 },
);
