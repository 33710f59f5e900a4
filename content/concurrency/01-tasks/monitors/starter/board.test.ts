import { Atomic } from "go/atomic";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { refresh } from "./board";

function monitor(name: string, ms: number, up: boolean) {
  async function poll() {
    await sleep(ms);
    return up;
  }
  return { name, poll };
}

const monitors = [
  monitor("web", 40, true),
  monitor("archive", 900, false),
  monitor("mail", 60, true),
  monitor("search", 80, true),
  monitor("payments", 20, false),
];

test("the payments lamp does not wait for the archive", async (t) => {
  const start = now();
  const litAt = new Atomic<number | "never">("never");
  await refresh(monitors, (name) => {
    if (name === "payments") litAt.store(since(start));
  });
  t.equal(litAt.load(), 20, "ms until the payments lamp is lit");
});

test("the services that are down are listed in order", async (t) => {
  const down = await refresh(monitors, () => {});
  t.equal(down, ["archive", "payments"], "the list");
});
