import { Atomic } from "go/atomic";
import { background, type Context, withCancel } from "go/context";
import type { Handler } from "go/http";
import { newRequest, ResponseRecorder } from "go/httptest";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { sleep } from "go/time";
import { newService } from "./service";

const TOKEN = "example-token";

/** Never answers about a lost parcel. */
async function partner(ctx: Context, parcel: string) {
  if (parcel !== "lost") return "seen";
  await ctx.done().recv();
  throw ctx.err();
}

const partners = {
  depot: async () => "seen",
  customs: partner,
  courier: partner,
};

async function get(handler: Handler, path: string, context?: Context) {
  const header = { Authorization: `Bearer ${TOKEN}` };
  const answer = new ResponseRecorder();
  await handler(answer, newRequest("GET", path, { header, context }));
  return answer;
}

test("only the admin port has diagnostics", async (t) => {
  const { site, admin } = newService(partners, TOKEN);
  const profile = await get(admin, "/debug/pprof/goroutine");
  t.equal(profile.code, 200, "the status of the goroutine profile");
  const stacks = await get(site, "/debug/stacks");
  t.equal(stacks.code, 404, "the status of /debug/stacks on the site");
});

test("five customers are all answered within a second", async (t) => {
  const { site, admin } = newService(partners, TOKEN);
  const [ctx, hangUp] = withCancel(background());
  const tasks = new WaitGroup();
  const answered = new Atomic(0);
  for (const id of ["lost", "lost", "a1", "b2", "c3"]) {
    tasks.go(async () => {
      await get(site, `/parcels/${id}`, ctx);
      answered.add(1);
    });
    await sleep(1);
  }
  await sleep(1000);

  if (answered.load() < 5) {
    const profile = new Atomic("No answer from there either.");
    tasks.go(async () => {
      profile.store((await get(admin, "/debug/pprof/goroutine")).body);
    });
    await sleep(100);
    t.error(
      `${answered.load()} were answered.`,
      `The goroutine profile:\n${profile.load()}`,
    );
  }
  hangUp();
  await tasks.wait();
});
